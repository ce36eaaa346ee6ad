package java.util.zip;

import java.nio.ByteBuffer;

/** Compresses bytes as zlib does. */
public class Deflater {

  public static final int DEFLATED = 8;
  public static final int NO_COMPRESSION = 0;
  public static final int BEST_SPEED = 1;
  public static final int BEST_COMPRESSION = 9;
  public static final int DEFAULT_COMPRESSION = -1;
  public static final int DEFAULT_STRATEGY = 0;
  public static final int FILTERED = 1;
  public static final int HUFFMAN_ONLY = 2;
  public static final int NO_FLUSH = 0;
  public static final int SYNC_FLUSH = 2;
  public static final int FULL_FLUSH = 3;
  private static final int FINISH = 4;
  private static final int BLOCK = 5;

  private final ZlibStream stream;
  private int level;
  private int strategy;
  private boolean retune;
  /** Which of zlib's ways to compress the stream has now. */
  private int method;
  private boolean finishing;

  public Deflater() {
    this(DEFAULT_COMPRESSION);
  }

  public Deflater(int level) {
    this(level, false);
  }

  public Deflater(int level, boolean raw) {
    if (level < -1 || level > 9) throw new IllegalArgumentException();
    this.level = level;
    method = methodWanted();
    stream = new ZlibStream(true, level, raw);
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

  public void setLevel(int level) {
    if (level < -1 || level > 9) throw new IllegalArgumentException("invalid compression level");
    retune |= level != this.level;
    this.level = level;
  }

  public void setStrategy(int strategy) {
    if (strategy < DEFAULT_STRATEGY || strategy > HUFFMAN_ONLY) throw new IllegalArgumentException();
    retune |= strategy != this.strategy;
    this.strategy = strategy;
  }

  public boolean needsInput() {
    return stream.remaining() == 0;
  }

  public void finish() {
    finishing = true;
  }

  public boolean finished() {
    return stream.finished;
  }

  public int deflate(byte[] output) {
    return deflate(output, 0, output.length);
  }

  public int deflate(byte[] output, int offset, int length) {
    return deflate(output, offset, length, NO_FLUSH);
  }

  public int deflate(byte[] output, int offset, int length, int flush) {
    if (flush != NO_FLUSH && flush != SYNC_FLUSH && flush != FULL_FLUSH) throw new IllegalArgumentException();
    if (!retune) return stream.run(output, offset, length, finishing ? FINISH : flush);
    // As in zlib, new settings take a call of their own, which ends the block if another method began it.
    boolean endsBlock = stream.totalIn > 0 && method != methodWanted();
    int count = endsBlock ? stream.run(output, offset, length, BLOCK) : 0;
    retune = count == length;
    if (retune) return count;
    stream.tune(level, strategy);
    method = methodWanted();
    return count;
  }

  /** For each strategy, zlib stores at level 0, is hasty up to 3, and thorough above. */
  private int methodWanted() {
    return 3 * strategy + (level == NO_COMPRESSION ? 0 : level > 0 && level <= 3 ? 1 : 2);
  }

  public int deflate(ByteBuffer output) {
    return deflate(output, NO_FLUSH);
  }

  public int deflate(ByteBuffer output, int flush) {
    byte[] bytes = new byte[output.remaining()];
    int count = deflate(bytes, 0, bytes.length, flush);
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

  /** From Eve's library. */
  public int getRemaining() {
    return stream.remaining();
  }

  /** From Eve's library. */
  public boolean needsDictionary() {
    return false;
  }

  public void reset() {
    stream.reset();
    finishing = false;
  }

  public void end() {
    stream.end();
  }
}
