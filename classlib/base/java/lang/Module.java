package java.lang;

import java.io.InputStream;

/** The library is {@code java.base}, and each loader has an unnamed module. The VM enforces none of it. */
public final class Module {

  static final Module BASE = new Module(null);

  private final ClassLoader loader;

  Module(ClassLoader loader) {
    this.loader = loader;
  }

  public boolean isNamed() {
    return this == BASE;
  }

  public String getName() {
    return isNamed() ? "java.base" : null;
  }

  public ClassLoader getClassLoader() {
    return loader;
  }

  public boolean canRead(Module other) {
    return !isNamed() || other.isNamed();
  }

  public Module addReads(Module other) {
    if (isNamed()) throw new IllegalCallerException("Only " + this + " may change what it reads");
    return this;
  }

  public boolean isExported(String packageName) {
    return !isNamed() || packageName.startsWith("java.");
  }

  public boolean isExported(String packageName, Module other) {
    return other == this || isExported(packageName);
  }

  public boolean isOpen(String packageName) {
    return !isNamed();
  }

  public boolean isOpen(String packageName, Module other) {
    return other == this || isOpen(packageName);
  }

  public InputStream getResourceAsStream(String name) {
    ClassLoader finder = isNamed() ? ClassLoader.getPlatformClassLoader() : loader;
    return finder.getResourceAsStream(name.startsWith("/") ? name.substring(1) : name);
  }

  public String toString() {
    return isNamed() ? "module java.base" : "unnamed module @" + Integer.toHexString(System.identityHashCode(this));
  }
}
