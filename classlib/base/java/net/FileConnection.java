package java.net;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/** Reads a file, or the listing of a directory. */
final class FileConnection extends URLConnection {

  private final File file;

  FileConnection(URL url) {
    super(url);
    file = fileOf(url);
  }

  static File fileOf(URL url) {
    return new File(Escapes.decode(url.getPath()));
  }

  public void connect() throws IOException {
    getInputStream().close();
  }

  public InputStream getInputStream() throws IOException {
    String[] names = file.list();
    if (names == null) return new BufferedInputStream(new FileInputStream(file));
    Arrays.sort(names);
    return new ByteArrayInputStream((names.length == 0 ? "" : String.join("\n", names) + "\n").getBytes());
  }

  public long getContentLengthLong() {
    return file.length();
  }

  public long getLastModified() {
    return file.lastModified();
  }

  public String getContentType() {
    return Objects.toString(guessContentTypeFromName(file.getName()), "content/unknown");
  }
}
