package java.io;

import evemaker.internal.Bounds;

/** Buffers a stream of objects, and frames the primitive data between them as blocks. */
final class BlockWriter extends OutputStream implements ObjectStreamConstants {

  private static final int BLOCK_SIZE = 1024;

  private final OutputStream target;
  private final byte[] buffer = new byte[BLOCK_SIZE];
  private int count;
  private boolean blocking;

  BlockWriter(OutputStream target) {
    this.target = target;
  }

  /** Gives the mode before. */
  boolean setBlocking(boolean wanted) throws IOException {
    if (wanted == blocking) return wanted;
    drain();
    blocking = wanted;
    return !wanted;
  }

  void drain() throws IOException {
    if (count == 0) return;
    if (blocking && count > 0xff) target.write(
      new byte[] { TC_BLOCKDATALONG, 0, 0, (byte) (count >> 8), (byte) count },
      0,
      5
    );
    else if (blocking) target.write(new byte[] { TC_BLOCKDATA, (byte) count }, 0, 2);
    target.write(buffer, 0, count);
    count = 0;
  }

  public void write(int value) throws IOException {
    if (count == BLOCK_SIZE) drain();
    buffer[count++] = (byte) value;
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    Bounds.check(bytes.length, offset, length);
    if (!blocking && length > BLOCK_SIZE) {
      drain();
      target.write(bytes, offset, length);
      return;
    }
    for (int end = offset + length; offset < end; ) {
      if (count == BLOCK_SIZE) drain();
      int part = Math.min(end - offset, BLOCK_SIZE - count);
      System.arraycopy(bytes, offset, buffer, count, part);
      count += part;
      offset += part;
    }
  }

  public void flush() throws IOException {
    drain();
    target.flush();
  }

  public void close() throws IOException {
    target.close();
  }
}
