package java.security;

/** Where a class came from and what it may do. The VM enforces no permissions, so this only holds them. */
public class ProtectionDomain {

  private final CodeSource source;
  private final PermissionCollection permissions;

  public ProtectionDomain(CodeSource source, PermissionCollection permissions) {
    this.source = source;
    this.permissions = permissions;
  }

  public final CodeSource getCodeSource() {
    return source;
  }

  public final PermissionCollection getPermissions() {
    return permissions;
  }
}
