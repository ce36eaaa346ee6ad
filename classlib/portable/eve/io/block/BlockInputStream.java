package eve.io.block;

import eve.util.ByteArray;
import eve.util.Utils;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads the blocks that a {@link BlockOutputStream} wrote. */
public class BlockInputStream {

  public static int maximumInputBlockSize = 5 * 1024 * 1024;

  protected InputStream in;
  protected byte[] intBuff = new byte[Integer.BYTES];

  public BlockInputStream(InputStream in) {
    this.in = in;
  }

  public ByteArray readBlock() throws IOException {
    return readBlock(null);
  }

  /** Replaces what the destination holds. Null at the end of the stream. */
  public ByteArray readBlock(ByteArray destination) throws IOException, UnknownEncodingException {
    int first = in.read(intBuff, 0, intBuff.length);
    if (first < 0) return null;
    DataInputStream data = new DataInputStream(in);
    data.readFully(intBuff, first, intBuff.length - first);
    int signed = Utils.readInt(intBuff, 0, intBuff.length);
    int size = Math.abs(signed);
    if (size < 0 || size > maximumInputBlockSize) throw new BlockTooBigException(size);
    byte[] bytes = new byte[size];
    data.readFully(bytes);
    if (destination == null) destination = new ByteArray();
    if (signed < 0) decrypt(bytes, 0, size, destination.clear());
    else destination.setData(bytes);
    return destination;
  }

  protected void decrypt(byte[] bytes, int start, int count, ByteArray destination)
    throws UnknownEncodingException, IOException {
    throw new UnknownEncodingException("The block is encrypted, and this stream has no key.");
  }

  public void close() throws IOException {
    in.close();
  }
}
