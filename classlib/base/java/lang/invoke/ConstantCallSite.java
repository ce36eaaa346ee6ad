package java.lang.invoke;

/** A call site whose target never changes. */
public class ConstantCallSite extends CallSite {

  public ConstantCallSite(MethodHandle target) {
    super(target);
  }

  protected ConstantCallSite(MethodType type, MethodHandle createTarget) throws Throwable {
    super(type);
    super.setTarget((MethodHandle) createTarget.invokeWithArguments(this));
  }

  @Override
  public final void setTarget(MethodHandle replacement) {
    throw new UnsupportedOperationException();
  }
}
