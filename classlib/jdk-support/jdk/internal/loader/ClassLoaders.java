package jdk.internal.loader;

/** The VM's own loaders. */
public final class ClassLoaders {

  private ClassLoaders() {}

  public static ClassLoader platformClassLoader() {
    return ClassLoader.getPlatformClassLoader();
  }

  public static ClassLoader appClassLoader() {
    return ClassLoader.getSystemClassLoader();
  }
}
