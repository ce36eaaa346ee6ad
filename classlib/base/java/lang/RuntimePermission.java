package java.lang;

import java.security.BasicPermission;

/** A permission that has only a name. */
public final class RuntimePermission extends BasicPermission {

  public RuntimePermission(String name) {
    super(name);
  }

  public RuntimePermission(String name, String actions) {
    super(name, actions);
  }
}
