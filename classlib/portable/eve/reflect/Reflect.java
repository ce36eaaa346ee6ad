package eve.reflect;

import eve.sys.Reflection;
import eve.sys.Wrapper;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** A class whose members are found by descriptor; what is missing is null. */
public final class Reflect {

  protected Constructor defaultConstructor;
  protected Reflect mySuperClass;

  public static final int CONSTRUCTOR_AS_METHOD = 8;
  public static final int DECLARED = 1;
  public static final int PUBLIC = 2;
  public static final int SYSTEM = 4;

  private final Class type;

  public Reflect(Class type) {
    this.type = type;
  }

  private static Reflect of(Class type) {
    return type == null ? null : new Reflect(type);
  }

  public static Reflect getForName(String name) {
    return getForName(name, null);
  }

  public static Reflect getForName(String name, Class context) {
    return of(getClass(name, context));
  }

  public static Reflect loadForName(String name) {
    return getForName(name);
  }

  public static Class getClass(String name, Class context) {
    return Reflection.forName(name.replace('/', '.'), context);
  }

  public static Class loadClass(String name) {
    return getClass(name, null);
  }

  public static Reflect getForObject(Object value) {
    return value == null ? null : of(value.getClass());
  }

  public static Reflect toReflect(Object source) {
    return of(toClass(source));
  }

  public static Class toClass(Object source) {
    return source instanceof Reflect ? ((Reflect) source).type : Reflection.toClass(source);
  }

  public static Object toNonReflect(Object source) {
    return source instanceof Reflect ? null : Reflection.toObject(source);
  }

  public static String getType(Class type) {
    return Reflection.getEncodedName(type);
  }

  public static char getWrapperType(Class type) {
    return Reflection.getWrapperType(type);
  }

  public static Class typeToClass(String descriptor) {
    return Reflection.forEncodedName(descriptor);
  }

  public static Class primitiveTypeToClass(char letter) {
    return typeToClass(String.valueOf(letter));
  }

  public static boolean isArray(Object value) {
    return Array.isArray(value);
  }

  public static int arrayLength(Object array) {
    return Array.getLength(array);
  }

  public static Object newArrayInstance(Class component, int length) {
    return Array.newInstance(component, length);
  }

  public static Object newArrayInstance(String descriptor, int length) {
    return Array.newInstance(descriptor, length);
  }

  public static Object newInstance(String name) {
    return Reflection.newInstance(loadClass(name));
  }

  public static boolean isTypeOf(String name, String base) {
    return Reflection.isTypeOf(name, base);
  }

  public static Object bestReference(Object preferred, Object otherwise) {
    return Reflection.bestReference(preferred, otherwise);
  }

  /** What stands between the brackets of a descriptor; null if it has none. */
  public static String getMethodParameterList(String descriptor) {
    int open = descriptor.indexOf('(');
    int close = descriptor.indexOf(')');
    return open < 0 || close < open ? null : descriptor.substring(open + 1, close);
  }

  public static String typeToString(String descriptor) {
    if (descriptor.startsWith("[")) return typeToString(descriptor.substring(1)) + "[]";
    if (descriptor.startsWith("L")) return descriptor.substring(1).replace(";", "").replace('/', '.');
    Class primitive = primitiveTypeToClass(descriptor.charAt(0));
    return primitive == null ? "???" : primitive.getName();
  }

  public String getComponentType() {
    return isArray() ? getType(type.getComponentType()) : null;
  }

  public Class getReflectedClass() {
    return type;
  }

  public String getClassName() {
    return type.getName();
  }

  public Reflect superClass() {
    if (mySuperClass == null) mySuperClass = of(type.getSuperclass());
    return mySuperClass;
  }

  public Reflect findBaseClass(String name) {
    return of(Reflection.getBaseClass(type, name));
  }

  public boolean isBaseClass(String name) {
    return findBaseClass(name) != null;
  }

  public boolean isArray() {
    return type.isArray();
  }

  public boolean isInstance(Object value) {
    return type.isInstance(value);
  }

  public boolean isAssignableFrom(Reflect other) {
    return other.isTypeOf(this);
  }

  public boolean isTypeOf(Reflect base) {
    return Reflection.isTypeOf(type, base.type);
  }

  public boolean isTypeOf(String base) {
    return Reflection.isTypeOf(type, base);
  }

  public int getNumberOfInterfaces() {
    return type.getInterfaces().length;
  }

  public String getInterface(int index) {
    return type.getInterfaces()[index].getName();
  }

  public Object newArray(int length) {
    return Array.newInstance(type, length);
  }

  public Object newInstance() {
    if (defaultConstructor == null && Reflection.getDefaultConstructor(type) != null) defaultConstructor =
      new Constructor(this, Reflection.getDefaultConstructor(type));
    try {
      return defaultConstructor == null ? null : defaultConstructor.newInstance(Wrapper.noParameter);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  public Object newInstance(String descriptor, Wrapper[] arguments) {
    return Reflection.newInstance(type, descriptor, arguments);
  }

  private static boolean admits(int options, java.lang.reflect.Member member) {
    return member != null && ((options & PUBLIC) == 0 || Modifier.isPublic(member.getModifiers()));
  }

  public Field getField(String name, int options) {
    java.lang.reflect.Field field = Reflection.getField(type, name, (options & DECLARED) != 0);
    return admits(options, field) ? new Field(this, field) : null;
  }

  public Method getMethod(String nameAndDescriptor, int options) {
    java.lang.reflect.Method method = Reflection.getMethod(type, nameAndDescriptor, (options & DECLARED) != 0);
    return admits(options, method) ? new Method(this, method) : null;
  }

  public Method getMethod(String name, String descriptor, int options) {
    return getMethod(name + descriptor, options);
  }

  public Constructor getConstructor(String descriptor, int options) {
    java.lang.reflect.Constructor constructor = Reflection.getConstructor(type, descriptor);
    return admits(options, constructor) ? new Constructor(this, constructor) : null;
  }

  public Field[] getFields(int options) {
    List<Field> found = new ArrayList<>();
    for (java.lang.reflect.Field field : (options & DECLARED) != 0 ? type.getDeclaredFields() : type.getFields()) {
      if (admits(options, field)) found.add(new Field(this, field));
    }
    return found.toArray(new Field[0]);
  }

  public Method[] getMethods(int options) {
    List<Method> found = new ArrayList<>();
    for (java.lang.reflect.Method method : (options & DECLARED) != 0 ? type.getDeclaredMethods() : type.getMethods()) {
      if (admits(options, method)) found.add(new Method(this, method));
    }
    return found.toArray(new Method[0]);
  }

  public Constructor[] getConstructors(int options) {
    List<Constructor> found = new ArrayList<>();
    for (java.lang.reflect.Constructor constructor : type.getDeclaredConstructors()) {
      if (admits(options, constructor)) found.add(new Constructor(this, constructor));
    }
    return found.toArray(new Constructor[0]);
  }

  public String toString() {
    return getClassName();
  }

  protected String getSuperClass() {
    return type.getSuperclass() == null ? null : type.getSuperclass().getName().replace('.', '/');
  }

  /** The descriptor of each of a method's parameters. */
  public static String[] getParameters(String descriptor) {
    Class[] types = Reflection.getParameterTypes(descriptor);
    if (types == null) return null;
    String[] descriptors = new String[types.length];
    for (int i = 0; i < types.length; i++) descriptors[i] = Reflection.getEncodedName(types[i]);
    return descriptors;
  }
}
