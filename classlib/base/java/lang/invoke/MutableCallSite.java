package java.lang.invoke;

/** A call site whose target can be replaced. */
public class MutableCallSite extends CallSite {

  public MutableCallSite(MethodHandle target) {
    super(target);
  }

  public MutableCallSite(MethodType type) {
    super(
      new MethodHandle(type, arguments -> {
        throw new IllegalStateException("uninitialized call site");
      })
    );
  }
}
