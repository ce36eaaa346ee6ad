package evemaker.support;

import eve.io.File;
import eve.sys.WeakSet;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds a program's classes and resources, which the library's own loader may not see. */
public final class Resources {

  /** A file of the system that File.getNewFile uses; null for the machine's. */
  public static File fileSystem;

  /** The loaders that the program has added; null until it adds one. */
  public static volatile WeakSet added;

  private Resources() {}

  public static List<ClassLoader> loaders(Class context) {
    List<ClassLoader> loaders = new ArrayList<>();
    if (context != null) loaders.add(context.getClassLoader());
    loaders.add(Thread.currentThread().getContextClassLoader());
    loaders.add(ClassLoader.getSystemClassLoader());
    if (added != null) {
      for (Object loader : added.getRefs()) loaders.add((ClassLoader) loader);
    }
    loaders.removeIf(Objects::isNull);
    return loaders;
  }

  /** Looks among the packed resources, then in the program's folder, then in the working one. Null if it is nowhere. */
  public static InputStream open(Class context, String name) {
    String path = File.fixupPath(name);
    for (ClassLoader loader : loaders(context)) {
      InputStream in = loader.getResourceAsStream(path.startsWith("/") ? path.substring(1) : path);
      if (in != null) return in;
    }
    InputStream beside = context == null ? null : context.getResourceAsStream(path);
    if (beside != null) return beside;
    for (java.io.File file : new java.io.File[] {
      new java.io.File(File.getProgramDirectory(), path),
      new java.io.File(path),
    }) {
      try {
        return new FileInputStream(file);
      } catch (FileNotFoundException notHere) {
        continue;
      }
    }
    return null;
  }
}
