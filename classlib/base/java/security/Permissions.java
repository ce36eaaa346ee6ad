package java.security;

import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.Set;

/** A set of rights of any kinds. */
public final class Permissions extends PermissionCollection {

  private final Set<Permission> held = new LinkedHashSet<>();

  public void add(Permission permission) {
    if (isReadOnly()) throw new SecurityException("attempt to add a Permission to a readonly Permissions object");
    held.add(permission);
  }

  public boolean implies(Permission permission) {
    for (Permission each : held) {
      if (each.implies(permission)) return true;
    }
    return false;
  }

  public Enumeration<Permission> elements() {
    return Collections.enumeration(held);
  }
}
