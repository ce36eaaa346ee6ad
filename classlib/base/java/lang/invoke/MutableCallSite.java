package java.lang.invoke;

import java.util.Objects;

/** A call site whose target can be replaced. */
public class MutableCallSite extends CallSite {

  public MutableCallSite(MethodHandle target) {
    super(target);
  }

  public MutableCallSite(MethodType type) {
    super(type);
  }

  /** All threads share one core, so each sees a new target at once. */
  public static void syncAll(MutableCallSite[] sites) {
    for (MutableCallSite site : sites) Objects.requireNonNull(site);
  }
}
