package evemaker.support;

/** Binding a form looks for hundreds of absent members, and on our VM an exception for each is slow. */
public final class MemberNames {

  private MemberNames() {}

  /** False only if the class declares no field or method of that name. */
  public static boolean mayDeclare(Class<?> type, String name) {
    return declares(type, name);
  }

  private static native boolean declares(Class<?> type, String name);
}
