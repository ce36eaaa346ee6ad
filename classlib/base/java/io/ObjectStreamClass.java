package java.io;

import evemaker.internal.reflect.Members;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How a class appears in a stream of objects. */
public class ObjectStreamClass implements Serializable {

  public static final ObjectStreamField[] NO_FIELDS = {};
  private static final Map<Class<?>, ObjectStreamClass> KNOWN = new HashMap<>();

  String name;
  long version;
  int flags;
  ObjectStreamField[] fields = NO_FIELDS;
  ObjectStreamClass parent;
  Class<?> type;

  ObjectStreamClass() {}

  private ObjectStreamClass(Class<?> type) {
    this.type = type;
    name = type.getName();
    if (!Serializable.class.isAssignableFrom(type)) return;
    LibraryForm form = LibraryForm.of(type);
    Class<?> above = type.getSuperclass();
    while (form != null && above != null && LibraryForm.of(above) == null) above = above.getSuperclass();
    parent = above == null ? null : lookup(above);
    flags = ObjectStreamConstants.SC_SERIALIZABLE;
    if (Enum.class.isAssignableFrom(type)) {
      flags |= ObjectStreamConstants.SC_ENUM;
      return;
    }
    Object declared = form != null ? (Object) form.version : staticValue("serialVersionUID");
    version = declared instanceof Long ? (Long) declared : type.isRecord() ? 0 : SerialVersion.of(type);
    if (Externalizable.class.isAssignableFrom(type)) {
      flags = ObjectStreamConstants.SC_EXTERNALIZABLE | ObjectStreamConstants.SC_BLOCK_DATA;
      return;
    }
    boolean custom = form != null && form.fields != null;
    fields = custom ? form.fields : declaredFields();
    Arrays.sort(fields);
    if (custom ? LibraryForm.writesMoreThanFields(type) : hook("writeObject", ObjectOutputStream.class) != null) {
      flags |= ObjectStreamConstants.SC_WRITE_METHOD;
    }
  }

  public static ObjectStreamClass lookup(Class<?> type) {
    return Serializable.class.isAssignableFrom(type) ? lookupAny(type) : null;
  }

  public static ObjectStreamClass lookupAny(Class<?> type) {
    if (!KNOWN.containsKey(type)) KNOWN.put(type, new ObjectStreamClass(type));
    return KNOWN.get(type);
  }

  private ObjectStreamField[] declaredFields() {
    Object listed = staticValue("serialPersistentFields");
    if (listed instanceof ObjectStreamField[]) return ((ObjectStreamField[]) listed).clone();
    List<ObjectStreamField> found = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
        found.add(new ObjectStreamField(field.getName(), field.getType()));
      }
    }
    return found.toArray(NO_FIELDS);
  }

  private Field declaredField(String fieldName, boolean isStatic) {
    for (Field field : type.getDeclaredFields()) {
      if (!field.getName().equals(fieldName) || Modifier.isStatic(field.getModifiers()) != isStatic) continue;
      field.setAccessible(true);
      return field;
    }
    return null;
  }

  private Object staticValue(String fieldName) {
    return read(declaredField(fieldName, true), null);
  }

  private static Object read(Field field, Object owner) {
    try {
      return field == null ? null : field.get(owner);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  Object valueOf(String fieldName, Object owner) {
    return read(declaredField(fieldName, false), owner);
  }

  /** Ignores a value for a field that the class no longer serializes. */
  void assign(String fieldName, Object owner, Object value) {
    Field field = lookupAny(type).getField(fieldName) == null ? null : declaredField(fieldName, false);
    try {
      if (field != null) field.set(owner, value);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new ClassCastException(
        "cannot assign instance of " + value.getClass().getName() + " to field " + name + "." + fieldName
      );
    }
  }

  private static Method method(Class<?> type, String name, Class<?>... parameters) {
    for (Method method : type.getDeclaredMethods()) {
      if (
        !method.getName().equals(name) ||
        !Arrays.equals(method.getParameterTypes(), parameters) ||
        Modifier.isStatic(method.getModifiers())
      ) {
        continue;
      }
      method.setAccessible(true);
      return method;
    }
    return null;
  }

  Method hook(String hookName, Class<?> parameter) {
    Method method = type.isRecord() ? null : method(type, hookName, parameter);
    return method != null && Modifier.isPrivate(method.getModifiers()) ? method : null;
  }

  /** Applies writeReplace or readResolve, which may be inherited. */
  static Object substitute(Object object, String hookName) throws IOException {
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      Method method = method(type, hookName);
      if (method == null) continue;
      try {
        return type == object.getClass() || !Modifier.isPrivate(method.getModifiers()) ? call(method, object) : object;
      } catch (ClassNotFoundException e) {
        throw new IOException(e);
      }
    }
    return object;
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
    Class<?> base = type;
    while (
        !has(ObjectStreamConstants.SC_EXTERNALIZABLE) &&
        Serializable.class.isAssignableFrom(base) &&
        !LibraryForm.needsConstructor(base)
      )
      base = base.getSuperclass();
    if (Modifier.isAbstract(type.getModifiers()) || type == String.class || type == Class.class) {
      throw new InvalidClassException(name, "unable to create instance");
    }
    try {
      Object made = Members.allocate(type);
      base.getDeclaredConstructor().runOn(made);
      return made;
    } catch (ReflectiveOperationException e) {
      throw new InvalidClassException(name, "no valid constructor");
    }
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public String getName() {
    return name;
  }

  public long getSerialVersionUID() {
    return version;
  }

  public Class<?> forClass() {
    return type;
  }

  public ObjectStreamField[] getFields() {
    return fields.clone();
  }

  public ObjectStreamField getField(String fieldName) {
    for (ObjectStreamField field : fields) {
      if (field.getName().equals(fieldName)) return field;
    }
    return null;
  }

  public String toString() {
    return name + ": static final long serialVersionUID = " + version + "L;";
  }
}
