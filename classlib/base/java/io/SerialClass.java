package java.io;

import evemaker.internal.WeakTable;
import evemaker.internal.reflect.Members;
import evemaker.internal.serial.PublishedClass;
import evemaker.internal.serial.Reflective;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What serialization uses of a class of the running program: its fields, its hooks and a way to make it. */
final class SerialClass {

  private static final WeakTable<Class<?>, SerialClass> KNOWN = new WeakTable<>();

  final Class<?> type;
  /** Null unless this is one of our library's classes, whose fields are not those that Java publishes. */
  final PublishedClass published;
  final Method writeObject;
  final Method readObject;
  final Method readObjectNoData;
  final Method writeReplace;
  final Method readResolve;
  private final Map<String, Field> fields = new HashMap<>();
  private Constructor<?> constructor;

  private SerialClass(Class<?> type) {
    this.type = type;
    for (Field field : type.getDeclaredFields()) fields.put(field.getName(), field);
    published =
      type.getClassLoader() == null && constant("serialVersionUID") == null ? PublishedClass.of(type.getName()) : null;
    writeObject = hook("writeObject", ObjectOutputStream.class);
    readObject = hook("readObject", ObjectInputStream.class);
    readObjectNoData = hook("readObjectNoData");
    writeReplace = inherited("writeReplace");
    readResolve = inherited("readResolve");
  }

  static synchronized SerialClass of(Class<?> type) {
    SerialClass known = KNOWN.get(type);
    if (known == null) KNOWN.put(type, (known = new SerialClass(type)));
    return known;
  }

  /** The value of a static final field, or null. */
  Object constant(String name) {
    Field field = fields.get(name);
    int wanted = Modifier.STATIC | Modifier.FINAL;
    return field != null && (field.getModifiers() & wanted) == wanted ? Reflective.get(field, null) : null;
  }

  /** Null if the class itself has no such field of its instances. */
  Field field(String name) {
    Field field = fields.get(name);
    return field == null || Modifier.isStatic(field.getModifiers()) ? null : field;
  }

  ObjectStreamField[] serialFields() {
    Object listed = type.isRecord() ? null : constant("serialPersistentFields");
    if (listed instanceof ObjectStreamField[]) return ((ObjectStreamField[]) listed).clone();
    List<ObjectStreamField> found = new ArrayList<>();
    for (Field field : fields.values()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
        found.add(new ObjectStreamField(field.getName(), field.getType()));
      }
    }
    return found.toArray(ObjectStreamClass.NO_FIELDS);
  }

  private static Method method(Class<?> type, String name, Class<?>... parameters) {
    for (Method method : type.getDeclaredMethods()) {
      if (!method.getName().equals(name) || !Arrays.equals(method.getParameterTypes(), parameters)) continue;
      if (Modifier.isStatic(method.getModifiers())) return null;
      method.setAccessible(true);
      return method;
    }
    return null;
  }

  private Method hook(String name, Class<?>... parameters) {
    Method method = type.isRecord() ? null : method(type, name, parameters);
    return method != null && Modifier.isPrivate(method.getModifiers()) && method.getReturnType() == void.class
      ? method
      : null;
  }

  private Method inherited(String name) {
    if (Enum.class.isAssignableFrom(type)) return null;
    for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
      Method method = method(owner, name);
      if (method != null) return method.getReturnType() == Object.class && canUse(method) ? method : null;
    }
    return null;
  }

  private boolean canUse(Member member) {
    Class<?> owner = member.getDeclaringClass();
    if (owner == type || (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) return true;
    return !Modifier.isPrivate(member.getModifiers()) && owner.getPackageName().equals(type.getPackageName());
  }

  static Object call(Method method, Object target, Object... arguments) throws IOException, ClassNotFoundException {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause();
      if (cause instanceof IOException) throw (IOException) cause;
      if (cause instanceof ClassNotFoundException) throw (ClassNotFoundException) cause;
      if (cause instanceof RuntimeException) throw (RuntimeException) cause;
      if (cause instanceof Error) throw (Error) cause;
      throw new IOException("unexpected exception type", e);
    }
  }

  /** Makes an object, running only the constructor of the nearest class whose fields are not in the stream. */
  Object instantiate() throws InvalidClassException {
    boolean isAbstract = Modifier.isAbstract(type.getModifiers()) && published == null;
    if (isAbstract || type == String.class || type == Class.class || type == ObjectStreamClass.class) {
      throw new InvalidClassException(type.getName(), "unable to create instance");
    }
    if (constructor == null) constructor = findConstructor();
    try {
      Object made = Members.allocate(type);
      constructor.runOn(made);
      return made;
    } catch (ReflectiveOperationException e) {
      throw new InvalidClassException(type.getName(), "unable to create instance", e);
    }
  }

  private Constructor<?> findConstructor() throws InvalidClassException {
    boolean external = Externalizable.class.isAssignableFrom(type);
    Class<?> base = type;
    while (!external && Serializable.class.isAssignableFrom(base) && !of(base).startsEmpty())
      base = base.getSuperclass();
    try {
      Constructor<?> found = base.getDeclaredConstructor();
      if (
        external ? Modifier.isPublic(found.getModifiers()) : canUse(found) || base.getClassLoader() == null
      ) return found;
    } catch (NoSuchMethodException e) {
      // A library class has its own superclasses here, and its form gives it all its state.
      if (!external && published != null) return Object.class.getDeclaredConstructors()[0];
    }
    throw new InvalidClassException(type.getName(), "no valid constructor");
  }

  private boolean startsEmpty() {
    return published != null && published.form().startsEmpty;
  }

  /** Calls a record's canonical constructor. */
  Object makeRecord(Map<String, Object> values) throws IOException {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] arguments = new Object[components.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = components[i].getType();
      arguments[i] = values.getOrDefault(components[i].getName(), Array.get(Array.newInstance(types[i], 1), 0));
    }
    try {
      Constructor<?> canonical = type.getDeclaredConstructor(types);
      canonical.setAccessible(true);
      return canonical.newInstance(arguments);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InvalidObjectException(cause.getMessage(), cause);
    }
  }
}
