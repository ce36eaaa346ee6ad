package java.util.jar;

import java.io.IOException;
import java.util.zip.ZipEntry;

/** An entry of a jar. */
public class JarEntry extends ZipEntry {

  Attributes attributes;

  public JarEntry(String name) {
    super(name);
  }

  public JarEntry(ZipEntry entry) {
    super(entry);
  }

  public JarEntry(JarEntry entry) {
    super(entry);
    attributes = entry.attributes;
  }

  public Attributes getAttributes() throws IOException {
    return attributes;
  }

  public String getRealName() {
    return getName();
  }
}
