package eve.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Compresses what is written to it. */
public class DeflaterOutputStream extends FilterOutputStream {

  private static final int BUFFER_SIZE = 512;

  public DeflaterOutputStream(OutputStream out) {
    super(out instanceof java.util.zip.ZipOutputStream ? out : new java.util.zip.DeflaterOutputStream(out));
  }

  public DeflaterOutputStream(OutputStream out, Deflater deflater) {
    this(out, deflater, BUFFER_SIZE);
  }

  public DeflaterOutputStream(OutputStream out, Deflater deflater, int size) {
    super(new java.util.zip.DeflaterOutputStream(out, deflater.zlib, size));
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
