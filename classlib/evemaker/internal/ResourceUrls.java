package evemaker.internal;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;

/** Makes URLs for the resources that are packed with a program. */
public final class ResourceUrls extends URLStreamHandler {

  private final String path;
  private final byte[] content;

  private ResourceUrls(String path, byte[] content) {
    this.path = path;
    this.content = content;
  }

  public static URL of(String name, byte[] content) {
    String path = "/" + name.replace("%", "%25").replace(" ", "%20").replace("#", "%23").replace("?", "%3F");
    try {
      return new URL("resource", "", -1, path, new ResourceUrls(path, content));
    } catch (MalformedURLException e) {
      throw new AssertionError(e);
    }
  }

  private byte[] contentOf(URL url) throws IOException {
    if (url.getPath().equals(path)) return content;
    // A URL that was resolved against this one names another resource.
    String name = URL.decodeURL(url.getPath().substring(1).replace("+", "%2B"));
    InputStream in = ClassLoader.getSystemResourceAsStream(name);
    if (in == null) throw new FileNotFoundException(name);
    return in.readAllBytes();
  }

  protected URLConnection openConnection(URL url) throws IOException {
    byte[] bytes = contentOf(url);
    return new URLConnection(url) {
      public void connect() {
        connected = true;
      }

      public InputStream getInputStream() {
        return new ByteArrayInputStream(bytes);
      }

      public long getContentLengthLong() {
        return bytes.length;
      }

      public String getContentType() {
        return guessContentTypeFromName(url.getPath());
      }
    };
  }
}
