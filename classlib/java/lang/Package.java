package java.lang;

import java.util.HashMap;
import java.util.Map;

/** A package. Archives carry no manifest for it, so its titles and versions are unknown. */
public class Package {
  private static final Map<String, Package> KNOWN = new HashMap<>();

  private final String name;

  private Package(String name) {
    this.name = name;
  }

  static Package named(String name) {
    if (!KNOWN.containsKey(name)) KNOWN.put(name, new Package(name));
    return KNOWN.get(name);
  }

  /** Null unless a class of that package has been asked for its package. */
  public static Package getPackage(String name) {
    return KNOWN.get(name);
  }

  public String getName() {
    return name;
  }

  public String getImplementationTitle() {
    return null;
  }

  public String getImplementationVersion() {
    return null;
  }

  public String getImplementationVendor() {
    return null;
  }

  public String getSpecificationVersion() {
    return null;
  }

  public int hashCode() {
    return name.hashCode();
  }

  public String toString() {
    return "package " + name;
  }
}
