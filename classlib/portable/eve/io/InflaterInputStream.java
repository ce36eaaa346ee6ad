package eve.io;

import java.io.FilterInputStream;
import java.io.InputStream;

/** Decompresses what is read through it. */
public class InflaterInputStream extends FilterInputStream {

  private static final int BUFFER_SIZE = 512;

  public InflaterInputStream(InputStream in) {
    super(in.getClass() == java.util.zip.ZipInputStream.class ? in : new java.util.zip.InflaterInputStream(in));
  }

  public InflaterInputStream(InputStream in, Inflater inflater) {
    this(in, inflater, BUFFER_SIZE);
  }

  public InflaterInputStream(InputStream in, Inflater inflater, int size) {
    super(new java.util.zip.InflaterInputStream(in, inflater.zlib, size));
  }
}
