package jdk.internal.misc;

import evemaker.internal.reflect.CallStack;

/** What the JDK's classes ask about the VM. It has fully started before any of them loads. */
public final class VM {

  private static final int BOOTED = 4;
  private static final long LARGEST_ADJUSTMENT_SECONDS = 1L << 32;

  private VM() {}

  public static int initLevel() {
    return BOOTED;
  }

  public static boolean isBooted() {
    return true;
  }

  public static boolean isModuleSystemInited() {
    return true;
  }

  public static boolean isSystemDomainLoader(ClassLoader loader) {
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  public static boolean isSupportedModuleDescriptorVersion(int major, int minor) {
    return major >= 53;
  }

  public static String getSavedProperty(String name) {
    return System.getProperty(name);
  }

  /** The time since that second of the epoch, or -1 if it is too far away. */
  public static long getNanoTimeAdjustment(long seconds) {
    long now = System.currentTimeMillis();
    return Math.abs(now / 1000 - seconds) >= LARGEST_ADJUSTMENT_SECONDS ? -1 : (now - seconds * 1000) * 1_000_000;
  }

  public static ClassLoader latestUserDefinedLoader() {
    for (Class<?> type : CallStack.classes()) if (type.getClassLoader() != null) return type.getClassLoader();
    return ClassLoader.getPlatformClassLoader();
  }

  /** No launcher of ours is made to run with the rights of its owner. */
  public static boolean isSetUID() {
    return false;
  }
}
