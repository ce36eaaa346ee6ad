package java.util.jar;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip archive with a manifest; signatures are not verified. */
public class JarFile extends ZipFile {

  public static final String MANIFEST_NAME = "META-INF/MANIFEST.MF";
  private Manifest manifest;

  public JarFile(String name) throws IOException {
    super(name);
  }

  public JarFile(String name, boolean verify) throws IOException {
    super(name);
  }

  public JarFile(File file) throws IOException {
    super(file);
  }

  public JarFile(File file, boolean verify) throws IOException {
    super(file);
  }

  public JarFile(File file, boolean verify, int mode) throws IOException {
    super(file, mode);
  }

  public Manifest getManifest() throws IOException {
    ZipEntry entry = super.getEntry(MANIFEST_NAME);
    if (manifest == null && entry != null) manifest = new Manifest(getInputStream(entry));
    return manifest;
  }

  private JarEntry wrap(ZipEntry entry) {
    return entry == null
      ? null
      : new JarEntry(entry) {
          public Attributes getAttributes() throws IOException {
            return getManifest() == null ? null : manifest.getAttributes(getName());
          }
        };
  }

  public ZipEntry getEntry(String name) {
    return wrap(super.getEntry(name));
  }

  public JarEntry getJarEntry(String name) {
    return (JarEntry) getEntry(name);
  }

  public Enumeration<JarEntry> entries() {
    List<JarEntry> entries = new ArrayList<>();
    for (ZipEntry entry : Collections.list(super.entries())) entries.add(wrap(entry));
    return Collections.enumeration(entries);
  }

  public Stream<JarEntry> stream() {
    return super.stream().map(this::wrap);
  }
}
