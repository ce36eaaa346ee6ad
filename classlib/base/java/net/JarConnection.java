package java.net;

import evemaker.internal.host.ClassPlaces;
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
    if (jar == null) jar = new JarFile(FileConnection.fileOf(getJarFileURL()), false);
    return jar;
  }

  /** The VM has the jars of the class path open already. Null for any other, and for a folder. */
  private byte[] fromClassPath() {
    String location = getJarFileURL().toString();
    for (int place = 0; getEntryName() != null && place < ClassPlaces.count(); place++) {
      if (location.equals(ClassPlaces.location(place))) return ClassPlaces.read(place, getEntryName());
    }
    return null;
  }

  public long getContentLengthLong() {
    try {
      byte[] content = fromClassPath();
      if (content != null) return content.length;
      connect();
      return getEntryName() == null ? FileConnection.fileOf(getJarFileURL()).length() : getJarEntry().getSize();
    } catch (IOException absent) {
      return -1;
    }
  }

  public String getContentType() {
    String type = getEntryName() == null ? "x-java/jar" : guessContentTypeFromName(getEntryName());
    return type == null ? "content/unknown" : type;
  }

  public long getLastModified() {
    return FileConnection.fileOf(getJarFileURL()).lastModified();
  }

  public void connect() throws IOException {
    if (getEntryName() != null && fromClassPath() == null && getJarEntry() == null) {
      throw new FileNotFoundException("JAR entry " + getEntryName() + " not found in " + jar.getName());
    }
  }

  public InputStream getInputStream() throws IOException {
    if (getEntryName() == null) throw new IOException("no entry name specified");
    byte[] content = fromClassPath();
    if (content != null) return new ByteArrayInputStream(content);
    // A jar that the program has asked for is the program's to close.
    boolean wasOpen = jar != null;
    try {
      connect();
      return new ByteArrayInputStream(jar.getInputStream(getJarEntry()).readAllBytes());
    } finally {
      if (!wasOpen && jar != null) jar.close();
      if (!wasOpen) jar = null;
    }
  }
}
