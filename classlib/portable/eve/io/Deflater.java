package eve.io;

/** Compresses as zlib does. */
public class Deflater {

  public static final int DEFAULT_COMPRESSION = -1;
  public static final int NO_COMPRESSION = 0;
  public static final int BEST_SPEED = 1;
  public static final int BEST_COMPRESSION = 9;
  public static final int DEFAULT_STRATEGY = 0;
  public static final int FILTERED = 1;
  public static final int HUFFMAN_ONLY = 2;
  public static final int DEFLATED = 8;

  final java.util.zip.Deflater zlib;

  public Deflater() {
    this(DEFAULT_COMPRESSION);
  }

  public Deflater(int level) {
    this(level, false);
  }

  public Deflater(int level, boolean withoutHeader) {
    zlib = new java.util.zip.Deflater(level, withoutHeader);
  }

  public int deflate(byte[] bytes) {
    return zlib.deflate(bytes);
  }

  public int deflate(byte[] bytes, int offset, int length) {
    return zlib.deflate(bytes, offset, length);
  }

  public void finish() {
    zlib.finish();
  }

  public void setLevel(int level) {
    zlib.setLevel(level);
  }

  public void setStrategy(int strategy) {
    zlib.setStrategy(strategy);
  }

  public void setInput(byte[] bytes) {
    zlib.setInput(bytes);
  }

  public void setInput(byte[] bytes, int offset, int length) {
    zlib.setInput(bytes, offset, length);
  }

  public void setDictionary(byte[] bytes) {
    zlib.setDictionary(bytes);
  }

  public void setDictionary(byte[] bytes, int offset, int length) {
    zlib.setDictionary(bytes, offset, length);
  }

  public boolean needsInput() {
    return zlib.needsInput();
  }

  public boolean finished() {
    return zlib.finished();
  }

  public int getAdler() {
    return zlib.getAdler();
  }

  public int getTotalIn() {
    return zlib.getTotalIn();
  }

  public int getTotalOut() {
    return zlib.getTotalOut();
  }

  public long getBytesRead() {
    return zlib.getBytesRead();
  }

  public long getBytesWritten() {
    return zlib.getBytesWritten();
  }

  public void reset() {
    zlib.reset();
  }

  public void end() {
    zlib.end();
  }
}
