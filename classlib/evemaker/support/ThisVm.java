package evemaker.support;

/** Tells our own VM, whose natives the library may use, from a standard one. */
public final class ThisVm {

  public static final boolean IS_OURS = "evemaker".equals(System.getProperty("java.vm.name"));

  private ThisVm() {}
}
