package java.security;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import jdk.internal.access.JavaSecurityAccess;
import jdk.internal.access.SharedSecrets;

/** What the JDK's classes ask about domains and contexts. */
final class DomainAccess implements JavaSecurityAccess {

  static {
    SharedSecrets.setJavaSecurityAccess(new DomainAccess());
  }

  public <T> T doIntersectionPrivilege(
    PrivilegedAction<T> action,
    AccessControlContext stack,
    AccessControlContext context
  ) {
    return AccessController.doPrivileged(action, stack);
  }

  public <T> T doIntersectionPrivilege(PrivilegedAction<T> action, AccessControlContext context) {
    return doIntersectionPrivilege(action, AccessController.getContext(), context);
  }

  public ProtectionDomain[] getProtectDomains(AccessControlContext context) {
    return context.domains;
  }

  public ProtectionDomainCache getProtectionDomainCache() {
    Map<ProtectionDomain, PermissionCollection> cache = Collections.synchronizedMap(new WeakHashMap<>());
    return new ProtectionDomainCache() {
      public void put(ProtectionDomain domain, PermissionCollection permissions) {
        cache.put(domain, permissions);
      }

      public PermissionCollection get(ProtectionDomain domain) {
        return cache.get(domain);
      }
    };
  }
}
