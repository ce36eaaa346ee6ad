package java.security;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.Set;

/** Rights that imply only what one of them does. */
final class PermissionSet extends PermissionCollection {

  private final Set<Permission> held = new LinkedHashSet<>();

  public synchronized void add(Permission permission) {
    if (isReadOnly()) throw new SecurityException("attempt to add a Permission to a readonly PermissionCollection");
    held.add(permission);
  }

  public synchronized boolean implies(Permission permission) {
    for (Permission each : held) {
      if (each.implies(permission)) return true;
    }
    return false;
  }

  public synchronized Enumeration<Permission> elements() {
    return Collections.enumeration(new ArrayList<>(held));
  }
}
