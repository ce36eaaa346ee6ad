package java.util.jar;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads a jar in order, its manifest first; signatures are not verified. */
public class JarInputStream extends ZipInputStream {

  private Manifest manifest;
  private ZipEntry first;

  public JarInputStream(InputStream in) throws IOException {
    this(in, true);
  }

  public JarInputStream(InputStream in, boolean verify) throws IOException {
    super(in);
    ZipEntry entry = super.getNextEntry();
    if (entry != null && entry.getName().equalsIgnoreCase("META-INF/")) entry = super.getNextEntry();
    if (entry != null && entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) manifest = new Manifest(this);
    else first = entry;
  }

  public Manifest getManifest() {
    return manifest;
  }

  public ZipEntry getNextEntry() throws IOException {
    ZipEntry entry = first == null ? super.getNextEntry() : first;
    first = null;
    return entry;
  }

  public JarEntry getNextJarEntry() throws IOException {
    return (JarEntry) getNextEntry();
  }

  protected ZipEntry createZipEntry(String name) {
    JarEntry entry = new JarEntry(name);
    if (manifest != null) entry.attributes = manifest.getAttributes(name);
    return entry;
  }
}
