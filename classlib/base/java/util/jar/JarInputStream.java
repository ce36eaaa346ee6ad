package java.util.jar;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads a jar in order, its manifest first. */
public class JarInputStream extends ZipInputStream {

  private Manifest manifest;
  private ZipEntry first;
  private String manifestName;
  /** Null unless signatures are to be verified and none has been met yet. */
  private byte[] manifestBytes;
  private SignatureCheck check;
  /** The current entry's bytes on their way through the check, if there is one. */
  private InputStream checked;

  public JarInputStream(InputStream in) throws IOException {
    this(in, true);
  }

  public JarInputStream(InputStream in, boolean verify) throws IOException {
    super(in);
    ZipEntry entry = super.getNextEntry();
    if (entry != null && entry.getName().equalsIgnoreCase("META-INF/")) entry = super.getNextEntry();
    if (entry == null || !entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
      first = entry;
      return;
    }
    byte[] bytes = new Unchecked().readAllBytes();
    manifest = new Manifest(new ByteArrayInputStream(bytes));
    manifestName = entry.getName();
    if (verify) manifestBytes = bytes;
  }

  public Manifest getManifest() {
    return manifest;
  }

  public ZipEntry getNextEntry() throws IOException {
    // A signature's file counts even if the caller passes over it.
    if (checked != null) checked.transferTo(OutputStream.nullOutputStream());
    checked = null;
    ZipEntry entry = first == null ? super.getNextEntry() : first;
    first = null;
    if (entry != null && manifestBytes != null && SignatureCheck.isSignatureFile(entry.getName())) {
      check = SignatureCheck.of(manifestName, manifestBytes, manifest);
      manifestBytes = null;
    }
    if (entry != null && check != null) checked = check.checked((JarEntry) entry, new Unchecked());
    return entry;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (first != null) return -1;
    return checked != null ? checked.read(bytes, offset, length) : super.read(bytes, offset, length);
  }

  private final class Unchecked extends InputStream {

    public int read() throws IOException {
      byte[] single = new byte[1];
      return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
      return JarInputStream.super.read(bytes, offset, length);
    }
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
