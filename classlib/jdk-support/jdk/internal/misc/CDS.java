package jdk.internal.misc;

/** HotSpot's archive of ready-made objects. There is none, so each class makes its own. */
public final class CDS {

  private CDS() {}

  /** Leaves the class's fields null, as HotSpot does without an archive. */
  public static void initializeFromArchive(Class<?> type) {}

  public static boolean isDumpingArchive() {
    return false;
  }

  public static boolean isSharingEnabled() {
    return false;
  }
}
