package evemaker.launch;

import eve.util.mClassLoader;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;

/** Loads an application from whatever can give its files by name. */
public final class AppClassLoader extends mClassLoader {

  private final Source source;

  public interface Source {
    /** Null if there is no such file. */
    byte[] read(String name) throws IOException;
  }

  public AppClassLoader(Source source) {
    this.source = source;
  }

  protected InputStream getInputStreamFor(String name) {
    try {
      byte[] bytes = source.read(name);
      return bytes == null ? null : new ByteArrayInputStream(bytes);
    } catch (IOException e) {
      throw new java.io.UncheckedIOException(name + " could not be loaded: " + e.getMessage(), e);
    }
  }

  protected java.net.URL findResource(String name) {
    if (getInputStreamFor(name) == null) return null;
    try {
      return new java.net.URL(
        "eve",
        null,
        -1,
        "/" + name,
        new java.net.URLStreamHandler() {
          protected java.net.URLConnection openConnection(java.net.URL address) {
            return new java.net.URLConnection(address) {
              public void connect() {
                connected = true;
              }

              public InputStream getInputStream() throws IOException {
                InputStream in = openResource(url.getPath());
                if (in == null) throw new FileNotFoundException(url.toString());
                return in;
              }
            };
          }
        }
      );
    } catch (java.net.MalformedURLException e) {
      return null;
    }
  }

  protected Enumeration<java.net.URL> findResources(String name) {
    java.net.URL found = findResource(name);
    return Collections.enumeration(found == null ? Collections.emptyList() : Collections.singletonList(found));
  }
}
