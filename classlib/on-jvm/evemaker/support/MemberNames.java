package evemaker.support;

/** The counterpart of on-vm's class. Here a failed lookup is cheap, so none is ruled out. */
public final class MemberNames {

  private MemberNames() {}

  /** False only if the class declares no field or method of that name. */
  public static boolean mayDeclare(Class<?> type, String name) {
    return true;
  }
}
