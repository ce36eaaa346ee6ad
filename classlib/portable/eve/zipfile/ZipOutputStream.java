package eve.zipfile;

import eve.io.DeflaterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a zip archive. */
public class ZipOutputStream extends DeflaterOutputStream {

  public static final int DEFLATED = 8;
  public static final int STORED = 0;

  public ZipOutputStream(OutputStream out) {
    super(new java.util.zip.ZipOutputStream(out));
  }

  private java.util.zip.ZipOutputStream zip() {
    return (java.util.zip.ZipOutputStream) out;
  }

  public void putNextEntry(ZipEntry entry) throws IOException {
    zip().putNextEntry(entry.entry);
  }

  public void closeEntry() throws IOException {
    zip().closeEntry();
  }

  public void setComment(String comment) {
    zip().setComment(comment);
  }

  public void setLevel(int level) {
    zip().setLevel(level);
  }

  public void setMethod(int method) {
    zip().setMethod(method);
  }
}
