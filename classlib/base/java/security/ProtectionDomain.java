package java.security;

import evemaker.internal.Separable;
import java.util.Arrays;
import java.util.function.BiPredicate;

/** Where a class came from and what it may do. The VM enforces no permissions. */
public class ProtectionDomain {

  /** Set by {@link PolicyAccess}, which a target lacks if it has no use for a policy. */
  static BiPredicate<ProtectionDomain, Permission> policy;

  static {
    Separable.initialize("java.security", "DomainAccess");
  }

  /** The JDK's {@link Policy} keeps its answers by this. */
  static final class Key {}

  final Key key = new Key();
  private final CodeSource source;
  private final PermissionCollection permissions;
  private final ClassLoader loader;
  private final Principal[] principals;
  private boolean isStatic;

  public ProtectionDomain(CodeSource source, PermissionCollection permissions) {
    this(source, permissions, null, null);
    isStatic = true;
  }

  public ProtectionDomain(
    CodeSource source,
    PermissionCollection permissions,
    ClassLoader loader,
    Principal[] principals
  ) {
    this.source = source;
    this.permissions = permissions;
    this.loader = loader;
    this.principals = principals == null ? new Principal[0] : principals.clone();
    if (permissions != null) permissions.setReadOnly();
  }

  public final CodeSource getCodeSource() {
    return source;
  }

  public final PermissionCollection getPermissions() {
    return permissions;
  }

  public final ClassLoader getClassLoader() {
    return loader;
  }

  public final Principal[] getPrincipals() {
    return principals.clone();
  }

  public final boolean staticPermissionsOnly() {
    return isStatic;
  }

  public boolean implies(Permission permission) {
    if (permissions != null && permissions.implies(permission)) return true;
    return !isStatic && Separable.initialize("java.security", "PolicyAccess") && policy.test(this, permission);
  }

  public String toString() {
    String who = principals.length == 0 ? "<no principals>" : Arrays.toString(principals);
    return "ProtectionDomain  " + source + "\n " + loader + "\n " + who + "\n " + permissions + "\n";
  }
}
