package java.util.zip;

import java.nio.ByteBuffer;

/** Decompresses zlib or raw deflate data. */
public class Inflater {

  private final ZlibStream stream;

  public Inflater() {
    this(false);
  }

  public Inflater(boolean raw) {
    stream = new ZlibStream(false, 0, raw);
  }

  public void setInput(byte[] bytes) {
    setInput(bytes, 0, bytes.length);
  }

  public void setInput(byte[] bytes, int offset, int length) {
    stream.setInput(bytes, offset, length);
  }

  public void setInput(ByteBuffer buffer) {
    stream.setInput(buffer);
  }

  public void setDictionary(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    setDictionary(bytes);
  }

  public void setDictionary(byte[] bytes) {
    setDictionary(bytes, 0, bytes.length);
  }

  public void setDictionary(byte[] bytes, int offset, int length) {
    stream.setDictionary(bytes, offset, length);
  }

  public int getRemaining() {
    return stream.remaining();
  }

  public boolean needsInput() {
    return stream.remaining() == 0;
  }

  public boolean needsDictionary() {
    return stream.status == ZlibStream.NEEDS_DICTIONARY;
  }

  public boolean finished() {
    return stream.finished;
  }

  public int inflate(byte[] output) throws DataFormatException {
    return inflate(output, 0, output.length);
  }

  public int inflate(byte[] output, int offset, int length) throws DataFormatException {
    int count = stream.run(output, offset, length, Deflater.SYNC_FLUSH);
    if (stream.status == ZlibStream.DATA_ERROR) throw new DataFormatException(stream.message());
    return count;
  }

  public int inflate(ByteBuffer output) throws DataFormatException {
    byte[] bytes = new byte[output.remaining()];
    int count = inflate(bytes);
    output.put(bytes, 0, count);
    return count;
  }

  public int getAdler() {
    return stream.adler();
  }

  public int getTotalIn() {
    return (int) stream.totalIn;
  }

  public int getTotalOut() {
    return (int) stream.totalOut;
  }

  public long getBytesRead() {
    return stream.totalIn;
  }

  public long getBytesWritten() {
    return stream.totalOut;
  }

  public void reset() {
    stream.reset();
  }

  public void end() {
    stream.end();
  }
}
