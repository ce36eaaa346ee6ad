package eve.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Compresses what is written to it. */
public class DeflaterOutputStream extends FilterOutputStream {

  public DeflaterOutputStream(OutputStream out) {
    super(out instanceof java.util.zip.ZipOutputStream ? out : new java.util.zip.DeflaterOutputStream(out));
  }

  public void write(byte[] bytes, int start, int length) throws IOException {
    out.write(bytes, start, length);
  }

  public void finish() throws IOException {
    ((java.util.zip.DeflaterOutputStream) out).finish();
  }

  public void close() throws IOException {
    out.close();
  }
}
