package eve.io;

import java.io.FilterInputStream;
import java.io.InputStream;

/** Decompresses what is read through it. */
public class InflaterInputStream extends FilterInputStream {

  public InflaterInputStream(InputStream in) {
    super(in.getClass() == java.util.zip.ZipInputStream.class ? in : new java.util.zip.InflaterInputStream(in));
  }
}
