package java.net;

import java.io.IOException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A connection to an entry of a jar. */
public abstract class JarURLConnection extends URLConnection {

  private final URL jarUrl;
  private final String entryName;

  protected JarURLConnection(URL url) throws MalformedURLException {
    super(url);
    String spec = url.getFile();
    int bang = spec.indexOf("!/");
    if (bang < 0) throw new MalformedURLException("no !/ found in url spec:" + spec);
    jarUrl = new URL(spec.substring(0, bang));
    entryName = bang + 2 == spec.length() ? null : Escapes.decode(spec.substring(bang + 2));
  }

  public URL getJarFileURL() {
    return jarUrl;
  }

  public String getEntryName() {
    return entryName;
  }

  public abstract JarFile getJarFile() throws IOException;

  public Manifest getManifest() throws IOException {
    return getJarFile().getManifest();
  }

  public JarEntry getJarEntry() throws IOException {
    return entryName == null ? null : getJarFile().getJarEntry(entryName);
  }
}
