package eve.io.block;

import eve.util.ByteArray;
import java.io.IOException;
import java.io.OutputStream;

/** Writes blocks of bytes, each after its length in four bytes. The length of an encrypted block is negated. */
public class BlockOutputStream {

  public static int maximumOutputBlockSize = 5 * 1024 * 1024;

  protected OutputStream out;

  public BlockOutputStream(OutputStream out) {
    this.out = out;
  }

  public void writeBlock(ByteArray block) throws IOException {
    writeBlock(block.data, 0, block.length);
  }

  public synchronized void writeBlock(byte[] bytes, int start, int count) throws IOException {
    ByteArray encrypted = new ByteArray();
    if (encrypt(bytes, start, count, encrypted)) write(-1, encrypted.data, 0, encrypted.length);
    else writeDirect(bytes, start, count);
  }

  /** A subclass fills the destination and returns true; false leaves the block as it is. */
  protected boolean encrypt(byte[] bytes, int start, int count, ByteArray destination) throws IOException {
    return false;
  }

  protected synchronized void writeDirect(byte[] bytes, int start, int count) throws IOException {
    write(1, bytes, start, count);
  }

  private void write(int sign, byte[] bytes, int start, int count) throws IOException {
    if (count > maximumOutputBlockSize) throw new BlockTooBigException(count);
    // In one piece, or TCP would hold the content back until the length was acknowledged.
    ByteArray whole = new ByteArray();
    whole.ensureCapacity(Integer.BYTES + count);
    whole.appendInt(sign * count);
    if (count > 0) whole.append(bytes, start, count);
    out.write(whole.data, 0, whole.length);
    out.flush();
  }

  public void close() throws IOException {
    out.close();
  }
}
