package java.net;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.jar.JarFile;

/** Reads an entry of a jar in the file system. */
final class JarConnection extends JarURLConnection {

  private JarFile jar;

  JarConnection(URL url) throws MalformedURLException {
    super(url);
  }

  public JarFile getJarFile() throws IOException {
    if (!getJarFileURL().getProtocol().equals("file")) {
      throw new UnknownServiceException("Remote jar URLs are not implemented");
    }
    if (jar == null) jar = new JarFile(FileConnection.fileOf(getJarFileURL()));
    return jar;
  }

  public void connect() throws IOException {
    if (getEntryName() != null && getJarEntry() == null) {
      throw new FileNotFoundException("JAR entry " + getEntryName() + " not found in " + jar.getName());
    }
  }

  public InputStream getInputStream() throws IOException {
    if (getEntryName() == null) throw new IOException("no entry name specified");
    try (JarFile opened = getJarFile()) {
      connect();
      return new ByteArrayInputStream(opened.getInputStream(getJarEntry()).readAllBytes());
    } finally {
      jar = null;
    }
  }
}
