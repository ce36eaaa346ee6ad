package java.lang.reflect;

import evemaker.internal.reflect.Members;

/** A constructor of a class. */
public final class Constructor<T> extends Executable {

  private final Class<?> made;

  public Constructor(Class<T> owner, Object handle) {
    this(owner, handle, owner);
  }

  /** Not in the standard API: it makes instances of a subclass, on which only this constructor runs. */
  public Constructor(Class<T> owner, Object handle, Class<?> made) {
    super(owner, handle);
    this.made = made;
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
    if (Modifier.isAbstract(made.getModifiers())) throw new InstantiationException();
    Object[] exact = toExactTypes(arguments);
    Object instance = Members.allocate(made);
    call(false, instance, exact);
    return (T) instance;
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
