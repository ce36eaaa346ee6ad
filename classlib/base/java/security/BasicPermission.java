package java.security;

/** A right with a dotted name, which may end in a wildcard. */
public abstract class BasicPermission extends Permission {

  public BasicPermission(String name) {
    super(name);
    if (name.isEmpty()) throw new IllegalArgumentException("name can't be empty");
  }

  public BasicPermission(String name, String actions) {
    this(name);
  }

  public boolean implies(Permission other) {
    if (other == null || other.getClass() != getClass()) return false;
    String name = getName();
    if (!name.equals("*") && !name.endsWith(".*")) return name.equals(other.getName());
    return (
      other.getName().length() >= name.length() && other.getName().startsWith(name.substring(0, name.length() - 1))
    );
  }

  public boolean equals(Object other) {
    return other != null && other.getClass() == getClass() && getName().equals(((Permission) other).getName());
  }

  public int hashCode() {
    return getName().hashCode();
  }

  public String getActions() {
    return "";
  }

  public PermissionCollection newPermissionCollection() {
    return new PermissionSet();
  }
}
