package java.security;

import java.io.Serializable;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;

/** A set of rights. */
public abstract class PermissionCollection implements Serializable {

  private boolean readOnly;

  public abstract void add(Permission permission);

  public abstract boolean implies(Permission permission);

  public abstract Enumeration<Permission> elements();

  public void setReadOnly() {
    readOnly = true;
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public String toString() {
    StringBuilder text = new StringBuilder(super.toString()).append(" (\n");
    for (Permission permission : Collections.list(elements())) text.append(' ').append(permission).append('\n');
    return text.append(")\n").toString();
  }

  public Stream<Permission> elementsAsStream() {
    return Collections.list(elements()).stream();
  }
}
