package jdk.internal.loader;

import evemaker.internal.host.ClassPlaces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Finds the library's classes and resources. */
public final class BootLoader {

  private BootLoader() {}

  /** There is nothing to load: the natives of the JDK's classes are part of the VM, or fail by name when called. */
  public static void loadLibrary(String name) {}

  public static Class<?> loadClassOrNull(String name) {
    try {
      return Class.forName(name, false, null);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  public static InputStream findResourceAsStream(String module, String name) throws IOException {
    byte[] content = ClassPlaces.read(ClassPlaces.LIBRARY, name);
    return content == null ? null : new ByteArrayInputStream(content);
  }
}
