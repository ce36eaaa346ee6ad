package java.lang.reflect;

import evemaker.internal.reflect.Annotations;
import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;

/** A method of a class. */
public final class Method extends Executable {

  private static final int BRIDGE = 0x40;

  private Class<?> returnType;

  public Method(Class<?> owner, Object handle) {
    super(owner, handle);
  }

  public Class<?> getDeclaringClass() {
    return owner;
  }

  public String getName() {
    return Metadata.name(handle).intern();
  }

  public Class<?> getReturnType() {
    if (returnType == null) returnType = Members.returnType(owner, Metadata.descriptor(handle));
    return returnType;
  }

  public Type getGenericReturnType() {
    Type[] types = generics().types();
    return types == null ? getReturnType() : types[types.length - 1];
  }

  public boolean isBridge() {
    return (flags & BRIDGE) != 0;
  }

  public boolean isDefault() {
    return owner.isInterface() && (flags & (Modifier.ABSTRACT | Modifier.STATIC | Modifier.PUBLIC)) == Modifier.PUBLIC;
  }

  public Object getDefaultValue() {
    return Annotations.defaultValue(owner, handle, getReturnType());
  }

  public Object invoke(Object target, Object... arguments) throws IllegalAccessException, InvocationTargetException {
    checkUse(target);
    return call(!Modifier.isStatic(flags), target, toExactTypes(arguments));
  }

  public String toString() {
    return describe(modifierWords(), getReturnType().getTypeName() + " " + owner.getTypeName() + "." + getName());
  }

  public String toGenericString() {
    return describeGeneric(
      modifierWords(),
      getGenericReturnType().getTypeName() + " " + owner.getTypeName() + "." + getName()
    );
  }

  private String modifierWords() {
    return Modifier.toString(flags & Modifier.methodModifiers()) + (isDefault() ? " default" : "");
  }
}
