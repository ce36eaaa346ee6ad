package evemaker.internal;

/** Reaches a part of the library by a name that no trace follows, so that a target carries it only if a rule says so. */
public final class Separable {

  private Separable() {}

  /** Runs the class's static initialiser. False if the target was built without it. */
  public static boolean initialize(String packageName, String simpleName) {
    try {
      Class.forName(packageName + "." + simpleName, true, null);
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
