package evemaker.internal.host;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;

/**
 * Makes URLs for a program's resources. Those in folders and jars get Java's. The rest get
 * {@code resource://PLACE/name}, which this handler opens.
 */
public final class ResourceUrls extends URLStreamHandler {

  public static URL of(int place, String name) {
    String location = ClassPlaces.location(place);
    String root = location == null ? "resource://" + place + "/" : location;
    try {
      return new URL((root.endsWith("/") ? root : "jar:" + root + "!/") + escape(name));
    } catch (MalformedURLException e) {
      throw new AssertionError(e);
    }
  }

  private static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
      if (b > ' ' && b < 0x7f && "\"#%;<=>?[\\]^`{|}".indexOf(b) < 0) {
        escaped.append((char) b);
      } else {
        escaped
          .append('%')
          .append(Character.forDigit((b >> 4) & 15, 16))
          .append(Character.forDigit(b & 15, 16));
      }
    }
    return escaped.toString();
  }

  private static byte[] contentOf(URL url) throws IOException {
    String name = URL.decodeURL(url.getPath().replace("+", "%2B"));
    for (int place = 0; place < ClassPlaces.count() && name.startsWith("/"); place++) {
      byte[] content = url.getHost().equals("" + place) ? ClassPlaces.read(place, name.substring(1)) : null;
      if (content != null) return content;
    }
    throw new FileNotFoundException(url.toString());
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
