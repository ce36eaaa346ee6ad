package java.util.jar;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** One section of a manifest. */
public class Attributes extends AbstractMap<Object, Object> implements Cloneable {

  protected Map<Object, Object> map = new LinkedHashMap<>();

  public Attributes() {}

  public Attributes(int size) {}

  public Attributes(Attributes other) {
    map.putAll(other);
  }

  public Object get(Object name) {
    return map.get(name);
  }

  public Object put(Object name, Object value) {
    return map.put((Name) name, (String) value);
  }

  public boolean containsKey(Object name) {
    return map.containsKey(name);
  }

  public Object remove(Object name) {
    return map.remove(name);
  }

  public String getValue(String name) {
    return getValue(new Name(name));
  }

  public String getValue(Name name) {
    return (String) get(name);
  }

  public String putValue(String name, String value) {
    return (String) put(new Name(name), value);
  }

  public Set<Map.Entry<Object, Object>> entrySet() {
    return map.entrySet();
  }

  public Object clone() {
    return new Attributes(this);
  }

  /** A header's name, whose case does not matter. */
  public static class Name {

    public static final Name MANIFEST_VERSION = new Name("Manifest-Version");
    public static final Name SIGNATURE_VERSION = new Name("Signature-Version");
    public static final Name CONTENT_TYPE = new Name("Content-Type");
    public static final Name CLASS_PATH = new Name("Class-Path");
    public static final Name MAIN_CLASS = new Name("Main-Class");
    public static final Name SEALED = new Name("Sealed");
    public static final Name MULTI_RELEASE = new Name("Multi-Release");
    public static final Name IMPLEMENTATION_TITLE = new Name("Implementation-Title");
    public static final Name IMPLEMENTATION_VERSION = new Name("Implementation-Version");
    public static final Name IMPLEMENTATION_VENDOR = new Name("Implementation-Vendor");
    public static final Name SPECIFICATION_TITLE = new Name("Specification-Title");
    public static final Name SPECIFICATION_VERSION = new Name("Specification-Version");
    public static final Name SPECIFICATION_VENDOR = new Name("Specification-Vendor");
    public static final Name EXTENSION_LIST = new Name("Extension-List");
    public static final Name EXTENSION_NAME = new Name("Extension-Name");

    @Deprecated
    public static final Name EXTENSION_INSTALLATION = new Name("Extension-Installation");

    @Deprecated
    public static final Name IMPLEMENTATION_VENDOR_ID = new Name("Implementation-Vendor-Id");

    @Deprecated
    public static final Name IMPLEMENTATION_URL = new Name("Implementation-URL");

    private final String name;

    public Name(String name) {
      if (name.isEmpty() || name.length() > 70) throw new IllegalArgumentException(name);
      for (char c : name.toCharArray()) {
        if (c > 'z' || (!Character.isLetterOrDigit(c) && c != '-' && c != '_')) {
          throw new IllegalArgumentException(name);
        }
      }
      this.name = name;
    }

    public boolean equals(Object other) {
      return other instanceof Name && name.equalsIgnoreCase(((Name) other).name);
    }

    public int hashCode() {
      return name.toLowerCase().hashCode();
    }

    public String toString() {
      return name;
    }
  }
}
