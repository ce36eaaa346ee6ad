package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The places of a {@link URLClassLoader} in Java's order. Each is opened when a search first gets to it. */
final class UrlRoots implements Iterable<UrlRoots.Root> {

  private static final int OLDEST_VERSIONED_RELEASE = 9;

  private final URLStreamHandler jarHandler;
  private final Deque<URL> waiting = new ArrayDeque<>();
  private final Set<String> seen = new HashSet<>();
  private final List<Root> opened = new ArrayList<>();
  private boolean isClosed;

  UrlRoots(URLStreamHandler jarHandler) {
    this.jarHandler = jarHandler;
  }

  synchronized void add(URL url) {
    waiting.addLast(url);
  }

  synchronized void close() throws IOException {
    isClosed = true;
    for (Root root : opened) if (root.jar != null) root.jar.close();
  }

  /** Whether there is a place of that number. As for Java, one that cannot be opened is passed over. */
  private synchronized boolean has(int index) {
    while (!isClosed && opened.size() <= index && !waiting.isEmpty()) {
      URL url = waiting.removeFirst();
      try {
        if (seen.add(url.toString())) opened.add(new Root(url));
      } catch (IOException unreadable) {
        continue;
      }
    }
    return !isClosed && index < opened.size();
  }

  public Iterator<Root> iterator() {
    return new Iterator<Root>() {
      private int next;

      public boolean hasNext() {
        return has(next);
      }

      public Root next() {
        return opened.get(next++);
      }
    };
  }

  final class Root {

    final URL url;
    /** Null for a directory, and for a jar that has none. */
    final Manifest manifest;
    private final JarFile jar;
    /** Ends in a slash. */
    private final URL base;
    private final boolean isMultiRelease;

    Root(URL url) throws IOException {
      this.url = url;
      boolean isJar = !url.getPath().endsWith("/");
      base = isJar ? new URL(null, "jar:" + url + "!/", jarHandler) : url;
      jar = !isJar
        ? null
        : url.getProtocol().equals("file")
          ? new JarFile(FileConnection.fileOf(url), false)
          : ((JarURLConnection) base.openConnection()).getJarFile();
      manifest = isJar ? jar.getManifest() : null;
      isMultiRelease =
        manifest != null && "true".equalsIgnoreCase(manifest.getMainAttributes().getValue("Multi-Release"));
      String classPath = manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
      String[] entries = classPath == null ? new String[0] : classPath.split(" ");
      for (int at = entries.length - 1; at >= 0; at--) {
        if (!entries[at].isEmpty()) waiting.addFirst(new URL(url, entries[at]));
      }
    }

    private JarEntry entryOf(String name) {
      boolean isVersioned = isMultiRelease && !name.startsWith("META-INF/");
      for (
        int release = isVersioned ? Runtime.version().feature() : 0;
        release >= OLDEST_VERSIONED_RELEASE;
        release--
      ) {
        JarEntry entry = jar.getJarEntry("META-INF/versions/" + release + "/" + name);
        if (entry != null) return entry;
      }
      return jar.getJarEntry(name);
    }

    private URL urlOf(String name) throws IOException {
      URL found = new URL(base, URL.encodeURL(name, false).replace("%2F", "/").replace("%24", "$"));
      boolean leaves = jar == null && name.contains("..") && !found.getPath().startsWith(new URL(base, ".").getPath());
      return leaves || name.startsWith("/") ? null : found;
    }

    /** Null if it has no such file. */
    URL find(String name) {
      try {
        if (jar != null) {
          JarEntry entry = entryOf(name);
          return entry == null ? null : urlOf(entry.getName().equals(name + "/") ? name : entry.getName());
        }
        try (InputStream in = open(name)) {
          return in == null ? null : urlOf(name);
        }
      } catch (IOException e) {
        return null;
      }
    }

    /** Null if it has no such file. */
    InputStream open(String name) throws IOException {
      if (jar != null) {
        JarEntry entry = entryOf(name);
        return entry == null ? null : jar.getInputStream(entry);
      }
      try {
        URL found = urlOf(name);
        return found == null ? null : found.openStream();
      } catch (IOException absent) {
        return null;
      }
    }
  }
}
