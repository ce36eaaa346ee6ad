package java.security;

import java.io.Serializable;

/** A named right. */
public abstract class Permission implements Guard, Serializable {

  private final String name;

  public Permission(String name) {
    this.name = name;
  }

  public final String getName() {
    return name;
  }

  /** Passes, as it does on any Java without a security manager. */
  public void checkGuard(Object object) throws SecurityException {}

  public abstract boolean implies(Permission other);

  public abstract boolean equals(Object other);

  public abstract int hashCode();

  public abstract String getActions();

  public PermissionCollection newPermissionCollection() {
    return null;
  }

  public String toString() {
    String actions = getActions();
    return (
      "(\"" +
      getClass().getName() +
      "\" \"" +
      name +
      (actions == null || actions.isEmpty() ? "" : "\" \"" + actions) +
      "\")"
    );
  }
}
