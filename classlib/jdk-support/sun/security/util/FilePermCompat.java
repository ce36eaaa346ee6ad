package sun.security.util;

import java.security.Permission;

/** The JDK's reads the security properties, for the sake of a security manager, and so brings much that nothing uses. */
public final class FilePermCompat {

  /** Whether FilePermission leaves paths as they are given. */
  public static final boolean nb = !Boolean.getBoolean("jdk.io.permissionsUseCanonicalPath");
  /** Whether a relative path also grants its absolute twin. */
  public static final boolean compat = false;

  private FilePermCompat() {}

  public static Permission newPermPlusAltPath(Permission given) {
    return given;
  }

  public static Permission newPermUsingAltPath(Permission given) {
    return given;
  }
}
