package java.lang.invoke;

/** What javac names for "a" + b. The VM links those call sites itself; a direct call is an UnsatisfiedLinkError. */
public final class StringConcatFactory {

  private StringConcatFactory() {}

  public static native CallSite makeConcat(MethodHandles.Lookup caller, String name, MethodType site);

  public static native CallSite makeConcatWithConstants(
    MethodHandles.Lookup caller,
    String name,
    MethodType site,
    String recipe,
    Object... constants
  );
}
