package java.lang.invoke;

/**
 * The VM's side of method handles. Code is a host function that takes its arguments as compiled code does, unboxed, and is
 * what a call site runs.
 */
final class HandleCode {

  private HandleCode() {}

  /** Uses a field or method, as the reference kind says. The owner is the class that the handle names. */
  static native Object ofMember(int kind, Class<?> owner, Object member);

  /** Carries out an access mode, given by its method's name, on a field. */
  static native Object ofField(Object field, String mode);

  static native Object ofElements(Class<?> arrayType, String mode);

  /** Reads or writes a wider primitive at any index of a {@code byte[]}. */
  static native Object ofByteView(Class<?> element, boolean isBigEndian, boolean writes);

  /** Boxes its arguments for {@link Linkage#callBody}. */
  static native Object ofBody(MethodHandle handle, String descriptor);

  /** Passes its arguments on as they are. Each is first cast to its class, if it has one; the last class is the result's. */
  static native Object withCasts(Object code, String descriptor, Class<?>[] casts);

  /**
   * Makes instances of a new class, whose method of each descriptor runs its code on the captured values and its own arguments.
   * The form is null, or as {@link SerializedLambdas} takes it.
   */
  static native Object ofLambda(
    Class<?> caller,
    String captured,
    Object[] interfaces,
    String name,
    String[] descriptors,
    Object[] codes,
    String[] form
  );

  static native Object callBoxed(Object code, String descriptor, Object[] arguments);
}
