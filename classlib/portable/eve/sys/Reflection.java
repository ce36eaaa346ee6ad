package eve.sys;

import eve.data.DataUnit;
import eve.data.DataUtils;
import eve.util.SubString;
import eve.util.Utils;
import evemaker.support.Fields;
import evemaker.support.MemberNames;
import evemaker.support.Resources;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;

/** Reflection by class-file descriptors, which gives null for what is missing. */
public class Reflection {

  public static final String encodedStringClass = "Ljava/lang/String;";

  public static final Class[] emptyClasses = {};
  public static final Object[] emptyParameters = {};
  /** By class, and name with descriptor. Null until a program asks for one to be kept. */
  private static volatile Map<List<Object>, Method> cachedMethods;
  private static final String LETTERS = "ZBCSIJFDV";
  private static final Class[] PRIMITIVES = {
    boolean.class,
    byte.class,
    char.class,
    short.class,
    int.class,
    long.class,
    float.class,
    double.class,
    void.class,
  };

  private Reflection() {}

  public static Class forName(String name) {
    return forName(name, null);
  }

  public static Class forName(String name, Class context) {
    if (name.startsWith("L") && name.endsWith(";")) name = name.substring(1, name.length() - 1).replace('/', '.');
    for (ClassLoader loader : Resources.loaders(context)) {
      try {
        return Class.forName(name, true, loader);
      } catch (ClassNotFoundException | NoClassDefFoundError notHere) {
        continue;
      }
    }
    return null;
  }

  public static Class forEncodedName(String descriptor) {
    if (descriptor.length() == 1) return LETTERS.contains(descriptor) ? PRIMITIVES[LETTERS.indexOf(descriptor)] : null;
    return forName(
      (descriptor.startsWith("L") ? descriptor.substring(1, descriptor.length() - 1) : descriptor).replace('/', '.')
    );
  }

  public static char getWrapperType(Class type) {
    return type.isPrimitive() ? LETTERS.charAt(Arrays.asList(PRIMITIVES).indexOf(type)) : type.isArray() ? '[' : 'L';
  }

  public static char getEncodedType(Class type) {
    return getEncodedName(type).charAt(0);
  }

  public static String getEncodedName(Class type) {
    if (type.isPrimitive()) return String.valueOf(getWrapperType(type));
    String name = type.getName().replace('.', '/');
    return type.isArray() ? name : "L" + name + ";";
  }

  public static String getEncodedParameters(Class[] types, boolean bracketed) {
    StringBuilder text = new StringBuilder();
    for (Class type : types) text.append(getEncodedName(type));
    return bracketed ? "(" + text + ")" : text.toString();
  }

  public static String getEncodedMethod(String name, Class[] parameters, Class result) {
    return name + getEncodedParameters(parameters, true) + getEncodedName(result);
  }

  public static String getEncodedMethod(Method method) {
    return getEncodedMethod(method.getName(), method.getParameterTypes(), method.getReturnType());
  }

  private static String parametersIn(String descriptor) {
    return descriptor.substring(descriptor.indexOf('(') + 1, (descriptor + ")").indexOf(')'));
  }

  public static Class[] getParameterTypes(String descriptor) {
    String text = parametersIn(descriptor);
    List<Class> types = new ArrayList<>();
    for (int start = 0, end = 0; start < text.length(); start = end) {
      while (text.charAt(end) == '[') end++;
      end = text.charAt(end) == 'L' ? (text + ";").indexOf(';', end) + 1 : end + 1;
      types.add(forEncodedName((text + ";").substring(start, end)));
    }
    return types.toArray(emptyClasses);
  }

  public static Class getReturnOrFieldType(String descriptor) {
    return forEncodedName(descriptor.substring(descriptor.indexOf(')') + 1));
  }

  public static Class toClass(Object source) {
    return source == null || source instanceof Class ? (Class) source : source.getClass();
  }

  public static Object toObject(Object source) {
    return source instanceof Class ? null : source;
  }

  /** The name may be a class's whole name or just its end. */
  public static Class getBaseClass(Class type, String name) {
    name = name.replace('/', '.');
    while (type != null && !("." + type.getName()).endsWith("." + name) && !type.getName().endsWith("$" + name))
      type = type.getSuperclass();
    return type;
  }

  public static boolean isTypeOf(Class type, Class base) {
    return type != null && base != null && base.isAssignableFrom(type);
  }

  public static boolean isTypeOf(Class type, String base) {
    return isTypeOf(type, forName(base.replace('/', '.'), type));
  }

  public static boolean isTypeOf(String type, String base) {
    return isTypeOf(forName(type.replace('/', '.')), base);
  }

  public static Field getField(Class type, String name, boolean declaredOnly) {
    for (; type != null; type = declaredOnly ? null : type.getSuperclass()) {
      if (name == null || !MemberNames.mayDeclare(type, name)) continue;
      try {
        return type.getDeclaredField(name);
      } catch (NoSuchFieldException notHere) {
        continue;
      }
    }
    return null;
  }

  public static Field getField(Class type, String name, Class fieldType, boolean declaredOnly) {
    Field field = getField(type, name, declaredOnly);
    return field != null && (fieldType == null || field.getType() == fieldType) ? field : null;
  }

  public static Field[] fieldsFor(Object owner) {
    return DataUtils.getCachedFieldList(owner.getClass(), owner, false);
  }

  public static Method getMethod(Class type, String nameAndDescriptor, boolean declaredOnly) {
    Method cached =
      cachedMethods == null || declaredOnly ? null : cachedMethods.get(Arrays.asList(type, nameAndDescriptor));
    if (cached != null) return cached;
    int bracket = (nameAndDescriptor + "(").indexOf('(');
    return getMethod(type, nameAndDescriptor.substring(0, bracket), nameAndDescriptor.substring(bracket), declaredOnly);
  }

  public static Method getMethod(Class type, String name, String descriptor, boolean declaredOnly) {
    return getMethod(type, name, getParameterTypes(descriptor), null, declaredOnly);
  }

  public static Method getMethod(Class type, String name, Class[] parameters, Class result, boolean declaredOnly) {
    for (; type != null; type = declaredOnly ? null : type.getSuperclass()) {
      if (!type.isInterface() && !MemberNames.mayDeclare(type, name)) continue;
      try {
        Method method = type.isInterface()
          ? type.getMethod(name, parameters)
          : type.getDeclaredMethod(name, parameters);
        return result == null || method.getReturnType() == result ? Fields.open(method) : null;
      } catch (NoSuchMethodException notHere) {
        continue;
      }
    }
    return null;
  }

  public static Constructor getDefaultConstructor(Class type) {
    return getConstructor(type, emptyClasses);
  }

  public static Constructor getConstructor(Class type, String descriptor) {
    return getConstructor(type, getParameterTypes(descriptor));
  }

  public static Constructor getConstructor(Class type, Class[] parameters) {
    try {
      return type == null ? null : Fields.open(type.getDeclaredConstructor(parameters));
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  static Object[] unwrap(Object[] arguments) {
    return Wrapper.toJavaWrappers(Wrapper.toEveWrappers(arguments));
  }

  public static Object newInstance(Class type) {
    return newInstance(type, "", null);
  }

  public static Object newInstance(Class type, String descriptor, Object[] arguments) {
    Constructor constructor = getConstructor(type, descriptor);
    try {
      return constructor == null ? null : constructor.newInstance(unwrap(arguments));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return null;
    }
  }

  public static Object newInstance(Constructor constructor, Wrapper[] arguments)
    throws IllegalAccessException, InvocationTargetException, InstantiationException {
    return constructor.newInstance(unwrap(arguments));
  }

  public static void invoke(Object target, Method method, Wrapper[] arguments, Wrapper result)
    throws IllegalAccessException, InvocationTargetException {
    Object value = Fields.open(method).invoke(target, unwrap(arguments));
    if (result != null) result.fromJavaWrapper(value, method.getReturnType());
  }

  public static Wrapper invokeMethod(Object target, String nameAndDescriptor, Object[] arguments) {
    return invokeMethod(toClass(target), toObject(target), nameAndDescriptor, arguments, false, null);
  }

  public static Wrapper invokeMethod(
    Class type,
    Object target,
    String nameAndDescriptor,
    Object[] arguments,
    boolean declaredOnly,
    Wrapper result
  ) {
    Method method = getMethod(type, nameAndDescriptor, declaredOnly);
    if (method == null || (target == null && !Modifier.isStatic(method.getModifiers()))) return null;
    if (result == null) result = new Wrapper();
    try {
      invoke(target, method, Wrapper.toEveWrappers(arguments), result);
      return result;
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return null;
    }
  }

  public static Task invokeMethodTask(Object target, Method method, Object[] arguments) {
    return new Task() {
      protected void doRun() {
        try {
          succeed(Fields.open(method).invoke(target, unwrap(arguments)));
        } catch (ReflectiveOperationException e) {
          fail(e.getCause() == null ? e : e.getCause());
        }
      }
    };
  }

  public static Handle invokeAsync(Object target, Method method, Object[] arguments) {
    return invokeMethodTask(target, method, arguments).start();
  }

  public static Handle invokeAsync(Object target, String nameAndDescriptor, Object[] arguments) {
    return invokeAsync(toObject(target), getMethod(toClass(target), nameAndDescriptor, false), arguments);
  }

  public static Wrapper getFieldValue(Object owner, String name) {
    return getFieldValue(toClass(owner), toObject(owner), name, false);
  }

  public static Wrapper getFieldValue(Class type, Object owner, String name, boolean declaredOnly) {
    Field field = getField(type, name, declaredOnly);
    Wrapper value = new Wrapper();
    return field != null && value.getFromField(field, owner) ? value : null;
  }

  public static boolean setFieldValue(Object owner, String name, Object value) {
    return setFieldValue(toClass(owner), toObject(owner), name, false, value);
  }

  public static boolean setFieldValue(Class type, Object owner, String name, boolean declaredOnly, Object value) {
    Field field = getField(type, name, declaredOnly);
    return field != null && Wrapper.toEveWrapper(value).putInField(field, owner);
  }

  /** Copies the data fields that both objects have; a value that can copy itself is not shared. */
  public static boolean copy(Object source, Object destination) {
    if (source == null || destination == null) return false;
    for (Field field : fieldsFor(source)) {
      if (field.getDeclaringClass().isInstance(destination)) {
        Fields.set(field, destination, Utils.getCopy(Fields.get(field, source)));
      }
    }
    return true;
  }

  public static Object createZeroValue(Class type) {
    return type == null || !type.isPrimitive() || type == void.class ? null : toWrapper(type, 0L);
  }

  public static Object toWrapper(Class type, long value) throws IllegalArgumentException {
    switch (getWrapperType(Fields.unboxed(type))) {
      case 'Z':
        return value != 0;
      case 'B':
        return (byte) value;
      case 'C':
        return (char) value;
      case 'S':
        return (short) value;
      case 'I':
        return (int) value;
      case 'J':
        return value;
      case 'F':
        return (float) value;
      case 'D':
        return (double) value;
      default:
        throw new IllegalArgumentException(type.getName() + " is not a primitive type");
    }
  }

  public static Object toWrapper(Class type, double value) throws IllegalArgumentException {
    if (Fields.unboxed(type) == double.class) return value;
    if (Fields.unboxed(type) == float.class) return (float) value;
    return toWrapper(type, (long) value);
  }

  public static Object toWrapper(Class type, char value) throws IllegalArgumentException {
    return toWrapper(type, (long) value);
  }

  public static Object toWrapper(Class type, boolean value) throws IllegalArgumentException {
    return toWrapper(type, value ? 1L : 0L);
  }

  public static boolean unwrapBoolean(Object value) {
    return unwrapLong(value) != 0;
  }

  public static double unwrapDouble(Object value) throws IllegalArgumentException {
    return value instanceof Number ? ((Number) value).doubleValue() : unwrapLong(value);
  }

  public static long unwrapLong(Object value) throws IllegalArgumentException {
    if (value instanceof Number) return ((Number) value).longValue();
    if (value instanceof Character) return (Character) value;
    if (value instanceof Boolean) return (Boolean) value ? 1 : 0;
    throw new IllegalArgumentException("Not a primitive value: " + value);
  }

  public static Field getField(Class type, String name, String descriptor, boolean declaredOnly) {
    return getField(type, name, descriptor == null ? null : forEncodedName(descriptor), declaredOnly);
  }

  public static Wrapper getFieldValue(Object owner, Field field, Wrapper destination) throws IllegalAccessException {
    return (destination == null ? new Wrapper() : destination).fromJavaWrapper(
      Fields.open(field).get(owner),
      field.getType()
    );
  }

  public static void setFieldValue(Object owner, Field field, Wrapper value) throws IllegalAccessException {
    Fields.open(field).set(owner, value.toJavaWrapper());
  }

  public static boolean methodThrows(Method method, Throwable failure) {
    if (failure instanceof RuntimeException || failure instanceof Error) return true;
    for (Class declared : method.getExceptionTypes()) {
      if (declared.isInstance(failure)) return true;
    }
    return false;
  }

  public static Object newProxyInstance(ClassLoader loader, Class[] interfaces, InvocationHandler handler) {
    return Proxy.newProxyInstance(loader, interfaces, handler);
  }

  /** Answers equals, hashCode and toString for a proxy, by its identity; null for any other method. */
  public static Wrapper handleProxyObjectMethod(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.getDeclaringClass() != Object.class) return null;
    if (method.getName().equals("equals")) return new Wrapper().setBoolean(proxy == arguments[0]);
    int hash = System.identityHashCode(proxy);
    return Wrapper.toEveWrapper(method.getName().equals("hashCode") ? (Object) hash : String.valueOf(hash));
  }

  public static Object bestReference(Object preferred, Object otherwise) {
    return preferred == null ? otherwise : preferred;
  }

  public static Object getCachedCopy(Object original) {
    Object copy = Cache.get(original.getClass());
    if (copy instanceof DataUnit) ((DataUnit) copy).copyFrom(original);
    else copy(original, copy);
    return copy;
  }

  public static Method getCachedMethod(Class type, String name, Class[] parameters) {
    return getMethod(type, name, parameters, null, false);
  }

  public static boolean isInstanceof(String base, Class type) {
    return isTypeOf(type, base);
  }

  public static String getEncodedClassNameOnly(Class type) throws IllegalArgumentException {
    if (type.isPrimitive()) throw new IllegalArgumentException(type + " is not a class");
    return type.getName().replace('.', '/');
  }

  private static StringBuffer append(StringBuffer destination, String text) {
    return (destination == null ? new StringBuffer() : destination).append(text);
  }

  public static StringBuffer getEncodedName(Class type, StringBuffer destination) {
    return append(destination, getEncodedName(type));
  }

  public static StringBuffer getEncodedParameters(Class[] types, boolean bracketed, StringBuffer destination) {
    return append(destination, getEncodedParameters(types, bracketed));
  }

  public static StringBuffer getEncodedMethod(String name, Class[] parameters, Class result, StringBuffer destination) {
    return append(destination, getEncodedMethod(name, parameters, result));
  }

  public static char[] getParameterTypesAsEncodedType(String descriptor) {
    return parametersIn(descriptor).replaceAll("L[^;]*;", "L").replaceAll("\\[+.", "[").toCharArray();
  }

  public static char[] getParameterTypesAsEncodedType(SubString descriptor) {
    return getParameterTypesAsEncodedType(descriptor.toString());
  }

  /** A name with brackets is a method's. */
  public static String findEncodedFieldOrMethodType(Class type, String name) {
    if (name.contains("(")) {
      Method method = getMethod(type, name, false);
      return method == null ? null : getEncodedName(method.getReturnType());
    }
    Field field = getField(type, name, false);
    return field == null ? null : getEncodedName(field.getType());
  }

  public static boolean copyField(String name, Object source, Object destination, Class type) {
    return copyField(name, source, destination, type, null);
  }

  public static boolean copyField(String name, Object source, Object destination, Class type, Wrapper scratch) {
    return copyField(getField(type, name, false), source, destination, type, scratch);
  }

  public static boolean copyField(Field field, Object source, Object destination, Class type, Wrapper scratch) {
    if (
      field == null ||
      !field.getDeclaringClass().isInstance(source) ||
      !field.getDeclaringClass().isInstance(destination)
    ) {
      return false;
    }
    Fields.set(field, destination, Utils.getCopy(Fields.get(field, source)));
    return true;
  }

  /** One field of one object, with a value that was read from it or is to be put in it. */
  public static class InstanceField {

    private final Object owner;
    private final Field field;
    private final Wrapper data = new Wrapper();

    public InstanceField(Object owner, Field field) {
      this.owner = owner;
      this.field = field;
    }

    public boolean matches(Object otherOwner, Field otherField) {
      return owner == otherOwner && field.equals(otherField);
    }

    /** The one given if it matches, and otherwise a new one, with its value read. */
    public static InstanceField match(InstanceField known, Object owner, Field field)
      throws IllegalArgumentException, IllegalAccessException {
      InstanceField found = known != null && known.matches(owner, field) ? known : new InstanceField(owner, field);
      found.get();
      return found;
    }

    public Wrapper getData() {
      return data;
    }

    public InstanceField setData(Wrapper value) {
      data.copyFrom(value);
      return this;
    }

    public Wrapper get() throws IllegalArgumentException, IllegalAccessException {
      return getFieldValue(owner, field, data);
    }

    public void set() throws IllegalArgumentException, IllegalAccessException {
      setFieldValue(owner, field, data);
    }

    public Wrapper tryGet() {
      return data.getFromField(field, owner) ? data : null;
    }

    public boolean trySet() {
      return data.putInField(field, owner);
    }
  }

  /** Spares later calls by name and descriptor the search for this method. */
  public static void cacheMethod(Class type, String nameAndDescriptor) {
    Method found = getMethod(type, nameAndDescriptor, false);
    if (found != null) cacheMethod(type, found);
  }

  public static synchronized void cacheMethod(Class type, Method method) {
    if (cachedMethods == null) cachedMethods = new Hashtable<>();
    cachedMethods.put(Arrays.asList(type, getEncodedMethod(method)), Fields.open(method));
  }
}
