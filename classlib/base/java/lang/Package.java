package java.lang;

import evemaker.internal.host.ClassPlaces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A package. Its titles and versions come from the manifest beside its classes, or from the loader that defined it. */
public class Package implements AnnotatedElement {

  private static final Map<String, Package> OF_LIBRARY = new HashMap<>();

  private final String name;
  private final ClassLoader loader;
  private final Map<String, String> declared = new HashMap<>();
  private Class<?> member;
  URL sealBase;

  Package(String name, ClassLoader loader) {
    this.name = name;
    this.loader = loader;
  }

  static Map<String, Package> knownTo(ClassLoader loader) {
    if (loader == null) return OF_LIBRARY;
    if (loader.packages == null) loader.packages = new HashMap<>();
    return loader.packages;
  }

  static Package of(Class<?> type) {
    String name = type.getPackageName();
    Map<String, Package> known = knownTo(type.getClassLoader());
    if (!known.containsKey(name)) {
      Package made = new Package(name, type.getClassLoader());
      made.member = type;
      known.put(name, made);
    }
    return known.get(name);
  }

  void declare(String kind, String title, String version, String vendor) {
    declared.put(kind + "-Title", title);
    declared.put(kind + "-Version", version);
    declared.put(kind + "-Vendor", vendor);
  }

  /** Null unless a class of that package has been asked for its package. */
  public static Package getPackage(String name) {
    return ClassLoader.getSystemClassLoader().getPackage(name);
  }

  public static Package[] getPackages() {
    return ClassLoader.getSystemClassLoader().getPackages();
  }

  public String getName() {
    return name;
  }

  public String getImplementationTitle() {
    return attribute("Implementation-Title");
  }

  public String getImplementationVersion() {
    return attribute("Implementation-Version");
  }

  public String getImplementationVendor() {
    return attribute("Implementation-Vendor");
  }

  public String getSpecificationTitle() {
    return attribute("Specification-Title");
  }

  public String getSpecificationVersion() {
    return attribute("Specification-Version");
  }

  public String getSpecificationVendor() {
    return attribute("Specification-Vendor");
  }

  public boolean isSealed() {
    return sealBase != null || "true".equalsIgnoreCase(attribute("Sealed"));
  }

  public boolean isSealed(URL url) {
    return (
      isSealed() && url.equals(sealBase != null ? sealBase : member.getProtectionDomain().getCodeSource().getLocation())
    );
  }

  public boolean isCompatibleWith(String desired) {
    String own = getSpecificationVersion();
    if (own == null || own.isEmpty()) throw new NumberFormatException("Empty version string");
    String[] have = own.split("\\.", -1);
    String[] want = desired.split("\\.", -1);
    for (int i = 0; i < Math.max(have.length, want.length); i++) {
      int order = (i < have.length ? Integer.parseInt(have[i]) : 0) - (i < want.length ? Integer.parseInt(want[i]) : 0);
      if (order != 0) return order > 0;
    }
    return true;
  }

  private String attribute(String key) {
    int place = member != null && loader == ClassLoader.getSystemClassLoader() ? ClassPlaces.of(member) : -1;
    byte[] text = place < 0 ? null : ClassPlaces.read(place, JarFile.MANIFEST_NAME);
    if (text == null) return declared.get(key);
    try {
      Manifest manifest = new Manifest(new ByteArrayInputStream(text));
      Attributes own = manifest.getAttributes(name.replace('.', '/') + "/");
      return (own != null && own.getValue(key) != null ? own : manifest.getMainAttributes()).getValue(key);
    } catch (IOException malformed) {
      return null;
    }
  }

  public Annotation[] getAnnotations() {
    return getDeclaredAnnotations();
  }

  public Annotation[] getDeclaredAnnotations() {
    try {
      return Class.forName(name + ".package-info", false, loader).getDeclaredAnnotations();
    } catch (ClassNotFoundException notAnnotated) {
      return new Annotation[0];
    }
  }

  public int hashCode() {
    return name.hashCode();
  }

  public String toString() {
    return "package " + name;
  }
}
