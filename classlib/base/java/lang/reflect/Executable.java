package java.lang.reflect;

import evemaker.internal.reflect.Annotations;
import evemaker.internal.reflect.Coercion;
import evemaker.internal.reflect.Generics;
import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;
import evemaker.internal.reflect.TypeAnnotations;
import java.lang.annotation.Annotation;
import java.util.Arrays;

/** What methods and constructors share. */
public abstract class Executable extends AccessibleObject implements Member, GenericDeclaration {

  private static final int VARARGS = 0x80;

  private Class<?>[] parameterTypes;

  Executable(Class<?> owner, Object handle) {
    super(owner, handle);
  }

  public abstract Class<?> getDeclaringClass();

  public abstract String getName();

  public int getModifiers() {
    return flags;
  }

  public boolean isVarArgs() {
    return (flags & VARARGS) != 0;
  }

  public Class<?>[] getParameterTypes() {
    return parameterTypes().clone();
  }

  public int getParameterCount() {
    return parameterTypes().length;
  }

  public Parameter[] getParameters() {
    return Parameter.allOf(this);
  }

  public Class<?>[] getExceptionTypes() {
    Class<?>[] declared = Metadata.classList(owner, handle, "Exceptions");
    return declared == null ? new Class<?>[0] : declared;
  }

  public Type[] getGenericParameterTypes() {
    Type[] types = generics().types();
    return types == null ? getParameterTypes() : Arrays.copyOf(types, types.length - 1);
  }

  public Type[] getGenericExceptionTypes() {
    Type[] types = generics().exceptionTypes();
    return types.length == 0 ? getExceptionTypes() : types;
  }

  public abstract String toGenericString();

  public TypeVariable<?>[] getTypeParameters() {
    return generics().typeParameters();
  }

  public Annotation[][] getParameterAnnotations() {
    return Annotations.onParameters(owner, handle, getParameterCount());
  }

  public AnnotatedType getAnnotatedReturnType() {
    Type result = this instanceof Method ? ((Method) this).getGenericReturnType() : owner;
    return TypeAnnotations.of(this, owner, handle, result, "METHOD_RETURN");
  }

  public AnnotatedType getAnnotatedReceiverType() {
    boolean isInner = owner.isMemberClass() && !Modifier.isStatic(owner.getModifiers());
    Class<?> receiver = this instanceof Method ? owner : isInner ? owner.getDeclaringClass() : null;
    return receiver == null || Modifier.isStatic(flags)
      ? null
      : TypeAnnotations.of(this, owner, handle, receiver, "METHOD_RECEIVER");
  }

  public AnnotatedType[] getAnnotatedParameterTypes() {
    Type[] types = getGenericParameterTypes();
    return TypeAnnotations.ofEach(
      this,
      owner,
      handle,
      types.length == getParameterCount() ? types : getParameterTypes(),
      "METHOD_FORMAL_PARAMETER"
    );
  }

  public AnnotatedType[] getAnnotatedExceptionTypes() {
    return TypeAnnotations.ofEach(this, owner, handle, getGenericExceptionTypes(), "THROWS");
  }

  final Generics generics() {
    return Generics.of(this, owner, handle);
  }

  final Object call(boolean isVirtual, Object target, Object[] exactArguments) throws InvocationTargetException {
    try {
      return Members.invoke(handle, isVirtual, target, exactArguments);
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  final Object[] toExactTypes(Object[] arguments) {
    Class<?>[] types = parameterTypes();
    if (types.length != (arguments == null ? 0 : arguments.length)) {
      throw new IllegalArgumentException("wrong number of arguments");
    }
    Object[] exact = new Object[types.length];
    for (int i = 0; i < exact.length; i++) exact[i] = Coercion.toExactType(arguments[i], types[i]);
    return exact;
  }

  final String describe(String modifiers, String head) {
    Class<?>[] exceptions = getExceptionTypes();
    String tail = exceptions.length == 0 ? "" : " throws " + list(exceptions);
    return (modifiers + " " + head).trim() + "(" + list(parameterTypes()) + ")" + tail;
  }

  final String describeGeneric(String modifiers, String head) {
    Type[] exceptions = getGenericExceptionTypes();
    String parameters = list(getGenericParameterTypes());
    if (isVarArgs()) parameters = parameters.substring(0, parameters.length() - 2) + "...";
    String start = (modifiers + " " + Generics.describe(getTypeParameters())).trim() + " " + head;
    return start.trim() + "(" + parameters + ")" + (exceptions.length == 0 ? "" : " throws " + list(exceptions));
  }

  private static String list(Type[] types) {
    StringBuilder names = new StringBuilder();
    for (Type type : types) names.append(names.length() == 0 ? "" : ",").append(type.getTypeName());
    return names.toString();
  }

  private Class<?>[] parameterTypes() {
    if (parameterTypes == null) parameterTypes = Members.parameterTypes(owner, Metadata.descriptor(handle));
    return parameterTypes;
  }
}
