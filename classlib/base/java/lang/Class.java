package java.lang;

import evemaker.internal.host.ClassPlaces;
import evemaker.internal.reflect.Annotations;
import evemaker.internal.reflect.CallStack;
import evemaker.internal.reflect.ClassMembers;
import evemaker.internal.reflect.Generics;
import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;
import evemaker.internal.reflect.Nesting;
import evemaker.internal.reflect.TypeAnnotations;
import java.io.File;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.constant.ClassDesc;
import java.lang.constant.Constable;
import java.lang.invoke.TypeDescriptor;
import java.lang.reflect.AccessFlag;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.MalformedURLException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Optional;
import java.util.Set;

/** A class, interface, array type or primitive type. The VM makes these, with no constructor run. */
public final class Class<T> implements
  Serializable,
  GenericDeclaration,
  Type,
  AnnotatedElement,
  TypeDescriptor.OfField<Class<?>>,
  Constable {

  private static final int SUPER = 0x20;
  private static final int SYNTHETIC = 0x1000;
  private static final int ANNOTATION = 0x2000;
  private static final int ENUM = 0x4000;

  private transient Object handle;
  private transient String name;
  transient ProtectionDomain domain;
  private transient ClassMembers members;
  /** Of a class loader that has registered as such. */
  transient boolean isParallelCapable;
  private transient Nesting nesting;
  private transient T[] enumConstants;
  transient Object[] signers;
  transient Object annotationType;

  private Class() {}

  public static Class<?> forName(String name) throws ClassNotFoundException {
    // Finding the caller takes a stack trace, which only a program with loaders of its own needs.
    ClassLoader loader = ClassLoader.hasUserLoaders ? CallStack.callerOf(Class.class).getClassLoader() : null;
    return forName(name, true, loader == null ? ClassLoader.getSystemClassLoader() : loader);
  }

  public static Class<?> forName(String name, boolean initialize, ClassLoader loader) throws ClassNotFoundException {
    Class<?> found;
    if (name.startsWith("[") && name.endsWith(";")) {
      String element = name.startsWith("[L") ? name.substring(2, name.length() - 1) : name.substring(1);
      found = forName(element, false, loader).arrayType();
    } else if (loader == null || name.startsWith("[")) {
      found = ClassLoader.findBuiltIn(false, name);
    } else {
      found = loader.findLoadedClass(name);
      if (found == null) found = loader.loadClass(name);
    }
    if (found == null) throw new ClassNotFoundException(name);
    if (initialize) found.initialize();
    return found;
  }

  public static Class<?> forName(Module module, String name) {
    try {
      Class<?> found = forName(name, false, module.getClassLoader());
      return found.getModule() == module ? found : null;
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  public String getName() {
    if (name == null) name = javaName().intern();
    return name;
  }

  public String getTypeName() {
    return isArray() ? getComponentType().getTypeName() + "[]" : getName();
  }

  public String getSimpleName() {
    if (isArray()) return getComponentType().getSimpleName() + "[]";
    return nesting().isNested ? nesting().simpleName : getName().substring(getName().lastIndexOf('.') + 1);
  }

  public String getCanonicalName() {
    if (!isArray() && !nesting().isNested) return getName();
    Class<?> base = isArray() ? getComponentType() : getDeclaringClass();
    String prefix = base == null ? null : base.getCanonicalName();
    return prefix == null ? null : isArray() ? prefix + "[]" : prefix + "." + getSimpleName();
  }

  public String getPackageName() {
    if (isArray()) return getComponentType().getPackageName();
    return isPrimitive() ? "java.lang" : getName().substring(0, Math.max(getName().lastIndexOf('.'), 0));
  }

  public Package getPackage() {
    return isArray() || isPrimitive() ? null : Package.of(this);
  }

  public native String descriptorString();

  public int getModifiers() {
    int flags = nesting().isNested ? nesting().accessFlags : declaredFlags();
    return flags & ~SUPER & 0x7fff;
  }

  public Set<AccessFlag> accessFlags() {
    boolean isInner = nesting().isNested || isArray();
    return AccessFlag.of(
      isInner ? getModifiers() : declaredFlags(),
      isInner ? AccessFlag.Location.INNER_CLASS : AccessFlag.Location.CLASS
    );
  }

  public boolean isHidden() {
    return !isArray() && (Members.adoptedNestHost(this) != null || (isSynthetic() && getName().contains("$$Lambda$")));
  }

  public Optional<ClassDesc> describeConstable() {
    return isHidden() ? Optional.empty() : Optional.of(ClassDesc.ofDescriptor(descriptorString()));
  }

  public boolean isInterface() {
    return (declaredFlags() & Modifier.INTERFACE) != 0;
  }

  public boolean isArray() {
    return getComponentType() != null;
  }

  public native boolean isPrimitive();

  public boolean isAnnotation() {
    return (declaredFlags() & ANNOTATION) != 0;
  }

  public boolean isSynthetic() {
    return (declaredFlags() & SYNTHETIC) != 0;
  }

  public boolean isEnum() {
    return (declaredFlags() & ENUM) != 0 && getSuperclass() == (Class<?>) Enum.class;
  }

  public boolean isRecord() {
    return getSuperclass() == (Class<?>) Record.class;
  }

  public boolean isSealed() {
    return getPermittedSubclasses() != null;
  }

  public boolean isAnonymousClass() {
    return nesting().isNested && nesting().simpleName.isEmpty();
  }

  public boolean isMemberClass() {
    return nesting().outerName != null;
  }

  public boolean isLocalClass() {
    return nesting().isNested && !isMemberClass() && !isAnonymousClass();
  }

  public native Class<? super T> getSuperclass();

  public native Class<?>[] getInterfaces();

  public native Class<?> getComponentType();

  public Class<?> componentType() {
    return getComponentType();
  }

  public native Class<?> arrayType();

  public Class<?>[] getPermittedSubclasses() {
    return Metadata.classList(this, null, "PermittedSubclasses");
  }

  public Class<?> getDeclaringClass() {
    return isMemberClass() ? Metadata.classNamed(this, nesting().outerName) : null;
  }

  public Class<?> getEnclosingClass() {
    return isMemberClass() ? getDeclaringClass() : nesting().enclosingClass();
  }

  public Method getEnclosingMethod() {
    return nesting().enclosing(Method.class);
  }

  public Constructor<?> getEnclosingConstructor() {
    return nesting().enclosing(Constructor.class);
  }

  public Class<?> getNestHost() {
    return nesting().nestHost();
  }

  public Class<?>[] getNestMembers() {
    Class<?>[] others = Metadata.classList(getNestHost(), null, "NestMembers");
    Class<?>[] members = new Class<?>[others == null ? 1 : others.length + 1];
    members[0] = getNestHost();
    if (others != null) System.arraycopy(others, 0, members, 1, others.length);
    return members;
  }

  public Class<?>[] getDeclaredClasses() {
    return nesting().memberClasses(false);
  }

  public Class<?>[] getClasses() {
    return nesting().memberClasses(true);
  }

  public native boolean isInstance(Object value);

  public native boolean isAssignableFrom(Class<?> other);

  @SuppressWarnings("unchecked")
  public T cast(Object value) {
    if (value == null || isInstance(value)) return (T) value;
    throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
  }

  @SuppressWarnings("unchecked")
  public <U> Class<? extends U> asSubclass(Class<U> type) {
    if (type.isAssignableFrom(this)) return (Class<? extends U>) this;
    throw new ClassCastException(toString());
  }

  public ClassLoader getClassLoader() {
    if (isFromLibrary()) return null;
    ClassLoader loader = loaderObject();
    return loader == null ? ClassLoader.getSystemClassLoader() : loader;
  }

  public InputStream getResourceAsStream(String name) {
    return resourceLoader().getResourceAsStream(resourceName(name));
  }

  public URL getResource(String name) {
    return resourceLoader().getResource(resourceName(name));
  }

  public ProtectionDomain getProtectionDomain() {
    if (domain == null) domain = new ProtectionDomain(isFromLibrary() ? null : new CodeSource(location()), null);
    return domain;
  }

  /** In an archive or an executable it is the first entry of the class path, by which programs find their folder. */
  private URL location() {
    int place = ClassPlaces.of(this);
    String known = place < 0 ? null : ClassPlaces.location(place);
    String first = System.getProperty("java.class.path", "").split(File.pathSeparator)[0];
    try {
      return known == null ? new File(first).toURI().toURL() : new URL(known);
    } catch (MalformedURLException impossible) {
      throw new InternalError(impossible);
    }
  }

  public Module getModule() {
    return Module.of(this);
  }

  /** The VM checks no signatures, so only a loader of the program's own gives a class signers. */
  public Object[] getSigners() {
    return signers == null ? null : signers.clone();
  }

  public boolean desiredAssertionStatus() {
    if (isFromLibrary()) return false;
    ClassLoader loader = loaderObject();
    Boolean chosen = loader == null ? null : loader.assertionStatusOf(getName());
    return chosen != null ? chosen : System.assertsByOptions(getName());
  }

  public T newInstance() throws InstantiationException, IllegalAccessException {
    try {
      return getDeclaredConstructor().newInstance();
    } catch (NoSuchMethodException missing) {
      throw (InstantiationException) new InstantiationException(getName()).initCause(missing);
    } catch (InvocationTargetException failure) {
      throw Class.<RuntimeException>unchecked(failure.getCause());
    }
  }

  @SuppressWarnings("unchecked")
  public T[] getEnumConstants() {
    if (!isEnum()) return null;
    if (enumConstants == null) enumConstants = (T[]) Metadata.callStatic(this, "values", "()[" + descriptorString());
    return enumConstants.clone();
  }

  public Field[] getDeclaredFields() {
    return members().fields(false);
  }

  public Field[] getFields() {
    return members().fields(true);
  }

  public Field getDeclaredField(String name) throws NoSuchFieldException {
    return members().field(name, false);
  }

  public Field getField(String name) throws NoSuchFieldException {
    return members().field(name, true);
  }

  public Method[] getDeclaredMethods() {
    return members().methods(false);
  }

  public Method[] getMethods() {
    return members().methods(true);
  }

  public Method getDeclaredMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
    return members().method(name, parameters, false);
  }

  public Method getMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
    return members().method(name, parameters, true);
  }

  public Constructor<?>[] getDeclaredConstructors() {
    return members().constructors(false);
  }

  public Constructor<?>[] getConstructors() {
    return members().constructors(true);
  }

  public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
    return members().constructor(parameters, false);
  }

  public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
    return members().constructor(parameters, true);
  }

  public RecordComponent[] getRecordComponents() {
    return isRecord() ? members().recordComponents() : null;
  }

  @SuppressWarnings("unchecked")
  public TypeVariable<Class<T>>[] getTypeParameters() {
    return (TypeVariable<Class<T>>[]) Generics.of(this, this, null).typeParameters();
  }

  public Type getGenericSuperclass() {
    Type[] supertypes = Generics.of(this, this, null).types();
    return supertypes == null || isInterface() ? getSuperclass() : supertypes[0];
  }

  public Type[] getGenericInterfaces() {
    Type[] supertypes = Generics.of(this, this, null).types();
    return supertypes == null ? getInterfaces() : java.util.Arrays.copyOfRange(supertypes, 1, supertypes.length);
  }

  public AnnotatedType getAnnotatedSuperclass() {
    return getSuperclass() == null ? null : TypeAnnotations.superclassOf(this);
  }

  public AnnotatedType[] getAnnotatedInterfaces() {
    return TypeAnnotations.interfacesOf(this);
  }

  public Annotation[] getDeclaredAnnotations() {
    return Annotations.declaredOn(this, null);
  }

  public Annotation[] getAnnotations() {
    return Annotations.presentOn(this);
  }

  public String toString() {
    return (isInterface() ? "interface " : isPrimitive() ? "" : "class ") + getName();
  }

  public boolean isNestmateOf(Class<?> other) {
    return getNestHost() == other.getNestHost();
  }

  public String toGenericString() {
    if (isPrimitive() || isArray()) return getTypeName();
    String kind = isAnnotation()
      ? "@interface"
      : isInterface()
        ? "interface"
        : isEnum()
          ? "enum"
          : isRecord()
            ? "record"
            : "class";
    String modifiers = Modifier.toString(getModifiers() & ~Modifier.INTERFACE);
    return (modifiers + " " + kind).trim() + " " + getName() + Generics.describe(getTypeParameters());
  }

  static native Class<?> primitive(String name);

  private ClassMembers members() {
    if (members == null) members = new ClassMembers(this);
    return members;
  }

  private Nesting nesting() {
    if (nesting == null) nesting = new Nesting(this);
    return nesting;
  }

  private ClassLoader resourceLoader() {
    return isFromLibrary() ? ClassLoader.getSystemClassLoader() : getClassLoader();
  }

  private String resourceName(String name) {
    if (name.startsWith("/")) return name.substring(1);
    return getPackageName().isEmpty() ? name : getPackageName().replace('.', '/') + "/" + name;
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> E unchecked(Throwable exception) throws E {
    throw (E) exception;
  }

  private native String javaName();

  private native int declaredFlags();

  private native boolean isFromLibrary();

  private native ClassLoader loaderObject();

  private native void initialize();
}
