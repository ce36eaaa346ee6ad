package java.security;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A set of rights of any kinds. Each kind is kept in its own collection, which may add up their actions. */
public final class Permissions extends PermissionCollection implements Serializable {

  private final Map<Class<?>, PermissionCollection> byKind = new LinkedHashMap<>();

  public synchronized void add(Permission permission) {
    if (isReadOnly()) throw new SecurityException("attempt to add a Permission to a readonly Permissions object");
    PermissionCollection kind = byKind.get(permission.getClass());
    if (kind == null) kind = permission.newPermissionCollection();
    if (kind == null) kind = new PermissionSet();
    byKind.put(permission.getClass(), kind);
    kind.add(permission);
  }

  public synchronized boolean implies(Permission permission) {
    PermissionCollection kind = byKind.get(permission.getClass());
    return byKind.containsKey(AllPermission.class) || (kind != null && kind.implies(permission));
  }

  public synchronized Enumeration<Permission> elements() {
    List<Permission> all = new ArrayList<>();
    for (PermissionCollection kind : byKind.values()) all.addAll(Collections.list(kind.elements()));
    return Collections.enumeration(all);
  }
}
