package java.lang.invoke;

import java.util.Objects;

/** Holds the target of an invokedynamic instruction. */
public abstract class CallSite {

  MethodHandle target;

  CallSite(MethodHandle target) {
    this.target = Objects.requireNonNull(target);
  }

  CallSite(MethodType type) {
    this(
      new MethodHandle(type, arguments -> {
        throw new IllegalStateException("uninitialized call site");
      })
    );
  }

  public MethodType type() {
    return target.type;
  }

  public final MethodHandle getTarget() {
    return target;
  }

  public void setTarget(MethodHandle replacement) {
    if (!replacement.type.equals(type())) throw new WrongMethodTypeException(
      replacement + " should be of type " + type()
    );
    target = replacement;
  }

  public final MethodHandle dynamicInvoker() {
    return new MethodHandle(type(), arguments -> target.body.call(arguments));
  }
}
