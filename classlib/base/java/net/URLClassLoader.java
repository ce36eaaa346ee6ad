package java.net;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;

/** Loads classes and resources from directories and jars. */
public class URLClassLoader extends SecureClassLoader implements Closeable {

  private final List<URL> roots = new ArrayList<>();
  private final Map<URL, JarFile> jars = new HashMap<>();
  private boolean closed;

  public URLClassLoader(URL[] urls) {
    this(urls, getSystemClassLoader());
  }

  public URLClassLoader(URL[] urls, ClassLoader parent) {
    this(null, urls, parent);
  }

  public URLClassLoader(String name, URL[] urls, ClassLoader parent) {
    super(name, parent);
    Collections.addAll(roots, urls);
  }

  public static URLClassLoader newInstance(URL[] urls) {
    return new URLClassLoader(urls);
  }

  public static URLClassLoader newInstance(URL[] urls, ClassLoader parent) {
    return new URLClassLoader(urls, parent);
  }

  protected void addURL(URL url) {
    if (url != null && !roots.contains(url)) roots.add(url);
  }

  public URL[] getURLs() {
    return roots.toArray(new URL[0]);
  }

  private JarFile jarAt(URL root) throws IOException {
    if (!jars.containsKey(root)) jars.put(root, new JarFile(FileConnection.fileOf(root)));
    return jars.get(root);
  }

  private URL find(URL root, String name) {
    if (closed) return null;
    String escaped = URL.encodeURL(name, false).replace("%2F", "/").replace("%24", "$");
    try {
      if (!root.getPath().endsWith("/")) {
        return jarAt(root).getEntry(name) == null ? null : new URL("jar:" + root + "!/" + escaped);
      }
      URL url = new URL(root, escaped);
      if (!url.getPath().startsWith(new URL(root, ".").getPath())) return null;
      url.openStream().close();
      return url;
    } catch (IOException e) {
      return null;
    }
  }

  public URL findResource(String name) {
    for (URL root : roots) {
      URL url = find(root, name);
      if (url != null) return url;
    }
    return null;
  }

  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> found = new ArrayList<>();
    for (URL root : roots) {
      URL url = find(root, name);
      if (url != null) found.add(url);
    }
    return Collections.enumeration(found);
  }

  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    for (URL root : roots) {
      URL url = find(root, file);
      if (url == null) continue;
      JarFile jar = jars.get(root);
      try (InputStream in = jar == null ? url.openStream() : jar.getInputStream(jar.getEntry(file))) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length, new CodeSource(root));
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
    throw new ClassNotFoundException(name);
  }

  public void close() throws IOException {
    closed = true;
    for (JarFile jar : jars.values()) jar.close();
  }
}
