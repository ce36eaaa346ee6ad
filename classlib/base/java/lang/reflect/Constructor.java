package java.lang.reflect;

import evemaker.internal.reflect.Members;

/** A constructor of a class. */
public final class Constructor<T> extends Executable {

  public Constructor(Class<T> owner, Object handle) {
    super(owner, handle);
  }

  @SuppressWarnings("unchecked")
  public Class<T> getDeclaringClass() {
    return (Class<T>) owner;
  }

  public String getName() {
    return owner.getName();
  }

  @SuppressWarnings("unchecked")
  public T newInstance(Object... arguments)
    throws InstantiationException, IllegalAccessException, InvocationTargetException {
    checkAccess();
    if (Enum.class.isAssignableFrom(owner)) {
      throw new IllegalArgumentException("Cannot reflectively create enum objects");
    }
    if (Modifier.isAbstract(owner.getModifiers())) throw new InstantiationException();
    Object[] exact = toExactTypes(arguments);
    Object made = Members.allocate(owner);
    call(false, made, exact);
    return (T) made;
  }

  /** Not in the standard API: deserialization runs a superclass's constructor on an object that it allocated. */
  public void runOn(Object allocated, Object... arguments) throws InvocationTargetException {
    call(false, allocated, toExactTypes(arguments));
  }

  public String toString() {
    return describe(Modifier.toString(flags & Modifier.constructorModifiers()), owner.getTypeName());
  }

  public String toGenericString() {
    return describeGeneric(Modifier.toString(flags & Modifier.constructorModifiers()), owner.getTypeName());
  }
}
