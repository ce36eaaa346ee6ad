package java.net;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** Loads classes and resources from directories and jars. */
public class URLClassLoader extends SecureClassLoader implements Closeable {

  private final List<URL> urls = new ArrayList<>();
  private final UrlRoots roots;

  public URLClassLoader(URL[] urls) {
    this(urls, getSystemClassLoader());
  }

  public URLClassLoader(URL[] urls, ClassLoader parent) {
    this(null, urls, parent);
  }

  public URLClassLoader(String name, URL[] urls, ClassLoader parent) {
    this(name, urls, parent, null);
  }

  public URLClassLoader(URL[] urls, ClassLoader parent, URLStreamHandlerFactory factory) {
    this(null, urls, parent, factory);
  }

  public URLClassLoader(String name, URL[] urls, ClassLoader parent, URLStreamHandlerFactory factory) {
    super(name, parent);
    roots = new UrlRoots(factory == null ? null : factory.createURLStreamHandler("jar"));
    for (URL url : urls) {
      this.urls.add(Objects.requireNonNull(url));
      roots.add(url);
    }
  }

  public static URLClassLoader newInstance(URL[] urls) {
    return new URLClassLoader(urls);
  }

  public static URLClassLoader newInstance(URL[] urls, ClassLoader parent) {
    return new URLClassLoader(urls, parent);
  }

  protected void addURL(URL url) {
    if (url == null || urls.contains(url)) return;
    urls.add(url);
    roots.add(url);
  }

  public URL[] getURLs() {
    return urls.toArray(new URL[0]);
  }

  public URL findResource(String name) {
    for (UrlRoots.Root root : roots) {
      URL url = root.find(name);
      if (url != null) return url;
    }
    return null;
  }

  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> found = new ArrayList<>();
    for (UrlRoots.Root root : roots) {
      URL url = root.find(name);
      if (url != null) found.add(url);
    }
    return Collections.enumeration(found);
  }

  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    for (UrlRoots.Root root : roots) {
      try (InputStream in = root.open(file)) {
        if (in == null) continue;
        byte[] bytes = in.readAllBytes();
        String packageName = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        if (root.manifest != null && !packageName.isEmpty() && getDefinedPackage(packageName) == null) {
          definePackage(packageName, root.manifest, root.url);
        }
        return defineClass(name, bytes, 0, bytes.length, new CodeSource(root.url, (CodeSigner[]) null));
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
    throw new ClassNotFoundException(name);
  }

  protected Package definePackage(String name, Manifest manifest, URL url) {
    Attributes all = new Attributes(manifest.getMainAttributes());
    Attributes own = manifest.getAttributes(name.replace('.', '/') + "/");
    if (own != null) all.putAll(own);
    return definePackage(
      name,
      all.getValue("Specification-Title"),
      all.getValue("Specification-Version"),
      all.getValue("Specification-Vendor"),
      all.getValue("Implementation-Title"),
      all.getValue("Implementation-Version"),
      all.getValue("Implementation-Vendor"),
      "true".equalsIgnoreCase(all.getValue("Sealed")) ? url : null
    );
  }

  public void close() throws IOException {
    roots.close();
  }
}
