package java.util.jar;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a jar. */
public class JarOutputStream extends ZipOutputStream {

  private boolean marked;

  public JarOutputStream(OutputStream out) throws IOException {
    super(out);
  }

  public JarOutputStream(OutputStream out, Manifest manifest) throws IOException {
    super(out);
    Objects.requireNonNull(manifest, "man");
    putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
    manifest.write(this);
    closeEntry();
  }

  public void putNextEntry(ZipEntry entry) throws IOException {
    // An empty extra field 0xcafe on the first entry tells `file` that this is a jar.
    if (!marked && entry.getExtra() == null) entry.setExtra(new byte[] { (byte) 0xfe, (byte) 0xca, 0, 0 });
    marked = true;
    super.putNextEntry(entry);
  }
}
