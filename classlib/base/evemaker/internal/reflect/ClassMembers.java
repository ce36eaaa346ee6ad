package evemaker.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds a class's fields, methods and constructors: those that it declares, or the public ones that it has. */
public final class ClassMembers {

  private final Class<?> type;
  private List<Class<?>> lineage;

  public ClassMembers(Class<?> type) {
    this.type = type;
  }

  public Field[] fields(boolean visible) {
    List<Field> found = new ArrayList<>();
    addFields(type, null, visible, found);
    return found.toArray(new Field[0]);
  }

  public Field field(String name, boolean visible) throws NoSuchFieldException {
    List<Field> found = new ArrayList<>();
    addFields(type, name.toString(), visible, found);
    if (found.isEmpty()) throw new NoSuchFieldException(name);
    return found.get(0);
  }

  public Method[] methods(boolean visible) {
    List<Method> found = new ArrayList<>();
    Set<String> signatures = new HashSet<>();
    for (Class<?> owner : owners(visible)) {
      for (Object handle : Metadata.methods(owner)) {
        if (!isOffered(owner, handle, visible) || Metadata.name(handle).startsWith("<")) continue;
        if (visible && !signatures.add(Metadata.name(handle) + Metadata.descriptor(handle))) continue;
        found.add(new Method(owner, handle));
      }
    }
    return found.toArray(new Method[0]);
  }

  public Method method(String name, Class<?>[] parameters, boolean visible) throws NoSuchMethodException {
    String prefix = descriptorPrefix(parameters);
    for (Class<?> owner : owners(visible)) {
      Method best = null;
      for (Object handle : Metadata.methodsNamed(owner, name.toString())) {
        if (name.startsWith("<") || !matches(handle, name, prefix) || !isOffered(owner, handle, visible)) continue;
        Method method = new Method(owner, handle);
        if (best == null || best.getReturnType().isAssignableFrom(method.getReturnType())) best = method;
      }
      if (best != null) return best;
    }
    throw noSuchMethod(name, parameters);
  }

  public Constructor<?>[] constructors(boolean visible) {
    List<Constructor<?>> found = new ArrayList<>();
    for (Object handle : Metadata.methods(type)) {
      if (matches(handle, "<init>", "") && isOffered(type, handle, visible)) found.add(new Constructor<>(type, handle));
    }
    return found.toArray(new Constructor<?>[0]);
  }

  @SuppressWarnings("unchecked")
  public <T> Constructor<T> constructor(Class<?>[] parameters, boolean visible) throws NoSuchMethodException {
    Object handle = Metadata.find(Metadata.methods(type), "<init>", descriptorPrefix(parameters) + "V");
    if (handle == null || !isOffered(type, handle, visible)) throw noSuchMethod("<init>", parameters);
    return new Constructor<>((Class<T>) type, handle);
  }

  public RecordComponent[] recordComponents() {
    List<RecordComponent> components = new ArrayList<>();
    for (Field field : fields(false)) {
      if (!Modifier.isStatic(field.getModifiers())) components.add(new RecordComponent(field));
    }
    return components.toArray(new RecordComponent[0]);
  }

  /** The class, its superclasses, and then their interfaces, each before those that it extends. */
  public List<Class<?>> owners(boolean inherited) {
    if (!inherited) return Arrays.asList(type);
    if (lineage == null) {
      List<Class<?>> classes = new ArrayList<>();
      List<Class<?>> interfaces = new ArrayList<>();
      for (Class<?> each = type; each != null; each = each.getSuperclass()) {
        classes.add(each);
        addInterfaces(each, interfaces);
      }
      classes.addAll(interfaces);
      lineage = classes;
    }
    return lineage;
  }

  private static void addInterfaces(Class<?> type, List<Class<?>> interfaces) {
    for (Class<?> direct : type.getInterfaces()) {
      interfaces.remove(direct);
      interfaces.add(direct);
      addInterfaces(direct, interfaces);
    }
  }

  private static void addFields(Class<?> owner, String name, boolean visible, List<Field> found) {
    for (Object handle : name == null ? Metadata.fields(owner) : Metadata.fieldsNamed(owner, name)) {
      Field field = new Field(owner, handle);
      if (!visible || (Modifier.isPublic(field.getModifiers()) && !found.contains(field))) found.add(field);
    }
    if (!visible) return;
    for (Class<?> direct : owner.getInterfaces()) addFields(direct, name, true, found);
    if (owner.getSuperclass() != null) addFields(owner.getSuperclass(), name, true, found);
  }

  private boolean isOffered(Class<?> owner, Object method, boolean visible) {
    int flags = Metadata.flags(method);
    boolean staysInInterface = owner != type && owner.isInterface() && Modifier.isStatic(flags);
    return !visible || (Modifier.isPublic(flags) && !staysInInterface);
  }

  private static boolean matches(Object method, String name, String descriptorPrefix) {
    return Metadata.name(method).equals(name) && Metadata.descriptor(method).startsWith(descriptorPrefix);
  }

  private static String descriptorPrefix(Class<?>[] parameters) {
    StringBuilder prefix = new StringBuilder("(");
    for (int i = 0; parameters != null && i < parameters.length; i++) {
      prefix.append(parameters[i] == null ? "?" : parameters[i].descriptorString());
    }
    return prefix.append(')').toString();
  }

  private NoSuchMethodException noSuchMethod(String name, Class<?>[] parameters) {
    StringBuilder message = new StringBuilder(type.getName() + "." + name + "(");
    for (int i = 0; parameters != null && i < parameters.length; i++) {
      message.append(i == 0 ? "" : ",").append(parameters[i] == null ? "null" : parameters[i].getName());
    }
    return new NoSuchMethodException(message + ")");
  }
}
