package java.security;

import java.util.Arrays;
import java.util.Objects;

/** The domains whose permissions an action has, and the combiner through which a subject travels with it. */
@SuppressWarnings("removal")
public final class AccessControlContext {

  final ProtectionDomain[] domains;
  /** Held as an object, so that a privileged action alone brings no class of the JDK into a target. */
  private final Object combiner;

  public AccessControlContext(ProtectionDomain[] domains) {
    this.domains = domains.clone();
    combiner = null;
  }

  public AccessControlContext(AccessControlContext context, DomainCombiner combiner) {
    domains = context.domains;
    this.combiner = combiner;
  }

  boolean hasCombiner() {
    return combiner != null;
  }

  public DomainCombiner getDomainCombiner() {
    return (DomainCombiner) combiner;
  }

  public void checkPermission(Permission permission) throws AccessControlException {
    Objects.requireNonNull(permission, "permission can't be null");
    for (ProtectionDomain domain : domains) {
      if (domain != null && !domain.implies(permission)) throw new AccessControlException(
        "access denied " + permission,
        permission
      );
    }
  }

  public boolean equals(Object other) {
    if (!(other instanceof AccessControlContext)) return false;
    AccessControlContext that = (AccessControlContext) other;
    return Arrays.equals(domains, that.domains) && combiner == that.combiner;
  }

  public int hashCode() {
    return Arrays.hashCode(domains);
  }
}
