package java.lang.reflect;

import evemaker.internal.reflect.Attribute;
import java.lang.annotation.Annotation;
import java.util.Set;

/** A parameter of a method or constructor. */
public final class Parameter implements AnnotatedElement {

  private final Executable executable;
  private final int index;
  private final String name;
  private final int flags;

  private Parameter(Executable executable, int index, String name, int flags) {
    this.executable = executable;
    this.index = index;
    this.name = name;
    this.flags = flags;
  }

  static Parameter[] allOf(Executable executable) {
    Parameter[] parameters = new Parameter[executable.getParameterCount()];
    Attribute names = Attribute.find(executable.owner, executable.handle, "MethodParameters");
    boolean named = names != null && names.u1() == parameters.length;
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = new Parameter(executable, i, named ? names.text() : null, named ? names.u2() : 0);
    }
    return parameters;
  }

  public Executable getDeclaringExecutable() {
    return executable;
  }

  public boolean isNamePresent() {
    return name != null;
  }

  public String getName() {
    return name == null ? "arg" + index : name;
  }

  public int getModifiers() {
    return flags;
  }

  public Set<AccessFlag> accessFlags() {
    return AccessFlag.of(flags, AccessFlag.Location.METHOD_PARAMETER);
  }

  public boolean isImplicit() {
    return (flags & AccessFlag.MANDATED.mask()) != 0;
  }

  public boolean isSynthetic() {
    return (flags & AccessFlag.SYNTHETIC.mask()) != 0;
  }

  public AnnotatedType getAnnotatedType() {
    return executable.getAnnotatedParameterTypes()[index];
  }

  public boolean equals(Object other) {
    return (
      other instanceof Parameter &&
      ((Parameter) other).executable.equals(executable) &&
      ((Parameter) other).index == index
    );
  }

  public int hashCode() {
    return executable.hashCode() ^ index;
  }

  public Class<?> getType() {
    return executable.getParameterTypes()[index];
  }

  public Type getParameterizedType() {
    Type[] types = executable.getGenericParameterTypes();
    return types.length == executable.getParameterCount() ? types[index] : getType();
  }

  public boolean isVarArgs() {
    return executable.isVarArgs() && index == executable.getParameterCount() - 1;
  }

  public Annotation[] getDeclaredAnnotations() {
    return executable.getParameterAnnotations()[index];
  }

  public String toString() {
    String type = getParameterizedType().getTypeName();
    return (isVarArgs() ? type.substring(0, type.length() - 2) + "..." : type) + " " + getName();
  }
}
