package java.lang.invoke;

/** What javac names in a lambda's call site. The VM links those itself; a direct call is an UnsatisfiedLinkError. */
public final class LambdaMetafactory {

  private LambdaMetafactory() {}

  public static native CallSite metafactory(
    MethodHandles.Lookup caller,
    String name,
    MethodType site,
    MethodType erased,
    MethodHandle body,
    MethodType actual
  );

  public static native CallSite altMetafactory(
    MethodHandles.Lookup caller,
    String name,
    MethodType site,
    Object... arguments
  );
}
