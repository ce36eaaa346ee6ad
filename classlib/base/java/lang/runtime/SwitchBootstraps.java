package java.lang.runtime;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** What javac names in a pattern switch. The VM links those itself; a direct call is an UnsatisfiedLinkError. */
public final class SwitchBootstraps {

  private SwitchBootstraps() {}

  public static native CallSite typeSwitch(MethodHandles.Lookup caller, String name, MethodType site, Object... labels);

  public static native CallSite enumSwitch(MethodHandles.Lookup caller, String name, MethodType site, Object... labels);
}
