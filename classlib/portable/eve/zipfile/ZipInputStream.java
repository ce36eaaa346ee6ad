package eve.zipfile;

import eve.io.InflaterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads the entries of a zip archive in order. */
public class ZipInputStream extends InflaterInputStream {

  public ZipInputStream(InputStream in) {
    super(new java.util.zip.ZipInputStream(in, StandardCharsets.ISO_8859_1));
  }

  public ZipEntry getNextEntry() throws IOException {
    java.util.zip.ZipEntry entry = ((java.util.zip.ZipInputStream) in).getNextEntry();
    if (entry == null) return null;
    ZipEntry made = createZipEntry(entry.getName());
    made.entry = entry;
    return made;
  }

  protected ZipEntry createZipEntry(String name) {
    return new ZipEntry(name);
  }

  public void closeEntry() throws IOException {
    ((java.util.zip.ZipInputStream) in).closeEntry();
  }
}
