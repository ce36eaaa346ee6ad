package evemaker.internal.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** UTF-16 and UTF-32 in either byte order, as the name says. */
public final class WideCharset extends BuiltInCharset {

  public static final Charset UTF_16 = new WideCharset("UTF-16");
  public static final Charset UTF_16BE = new WideCharset("UTF-16BE");
  public static final Charset UTF_16LE = new WideCharset("UTF-16LE");
  private static final int MARK = 0xfeff;
  private final int unitSize;
  private final boolean bigEndian;
  private final boolean writesMark;

  WideCharset(String name) {
    super(name);
    unitSize = name.contains("16") ? 2 : 4;
    bigEndian = !name.contains("LE");
    writesMark = name.equals("UTF-16") || name.endsWith("BOM");
  }

  /** Writes a code point and consumes its bytes, if there is room. */
  static CoderResult deliver(int codePoint, int size, ByteBuffer in, CharBuffer out) {
    if (out.remaining() < Character.charCount(codePoint)) return CoderResult.OVERFLOW;
    if (codePoint > 0xffff) out.put(Character.highSurrogate(codePoint)).put(Character.lowSurrogate(codePoint));
    else out.put((char) codePoint);
    in.position(in.position() + size);
    return null;
  }

  public CharsetDecoder newDecoder() {
    return new Decoder();
  }

  public CharsetEncoder newEncoder() {
    return new Encoder();
  }

  private ByteBuffer putUnit(int unit, ByteBuffer out) {
    for (int i = 0; i < unitSize; i++) out.put((byte) (unit >> (8 * (bigEndian ? unitSize - 1 - i : i))));
    return out;
  }

  private final class Decoder extends CharsetDecoder {

    private boolean started;
    private boolean readsBigEndian = bigEndian;

    Decoder() {
      super(WideCharset.this, 1f / unitSize, 1);
    }

    private int unitAt(ByteBuffer in, int offset, boolean big) {
      int unit = 0;
      for (int i = 0; i < unitSize; i++) unit =
        (unit << 8) | (in.get(in.position() + offset + (big ? i : unitSize - 1 - i)) & 0xff);
      return unit;
    }

    private void skipMark(ByteBuffer in) {
      if (unitSize == 2 && !writesMark) return;
      boolean eitherOrder = writesMark || name().equals("UTF-32");
      if (eitherOrder && unitAt(in, 0, !bigEndian) == MARK) readsBigEndian = !bigEndian;
      if (unitAt(in, 0, readsBigEndian) == MARK) in.position(in.position() + unitSize);
    }

    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      if (!started && in.remaining() >= unitSize) {
        started = true;
        skipMark(in);
      }
      while (in.remaining() >= unitSize) {
        int codePoint = unitAt(in, 0, readsBigEndian);
        int size = unitSize;
        if (size == 2 && Character.isHighSurrogate((char) codePoint)) {
          if (in.remaining() < 4) break;
          char low = (char) unitAt(in, 2, readsBigEndian);
          if (!Character.isLowSurrogate(low)) return CoderResult.malformedForLength(4);
          codePoint = Character.toCodePoint((char) codePoint, low);
          size = 4;
        } else if (size == 2 ? Character.isLowSurrogate((char) codePoint) : !Character.isValidCodePoint(codePoint)) {
          return CoderResult.malformedForLength(size);
        }
        CoderResult failure = deliver(codePoint, size, in, out);
        if (failure != null) return failure;
      }
      return CoderResult.UNDERFLOW;
    }

    protected void implReset() {
      started = false;
      readsBigEndian = bigEndian;
    }
  }

  private final class Encoder extends CodePointEncoder {

    private boolean needsMark = writesMark;

    Encoder() {
      super(
        WideCharset.this,
        unitSize,
        writesMark ? 4 : unitSize,
        putUnit(0xfffd, ByteBuffer.allocate(unitSize)).array(),
        false
      );
    }

    protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
      if (needsMark && in.hasRemaining()) {
        if (put(MARK, out) != null) return CoderResult.OVERFLOW;
        needsMark = false;
      }
      return super.encodeLoop(in, out);
    }

    CoderResult put(int codePoint, ByteBuffer out) {
      boolean pair = unitSize == 2 && codePoint > 0xffff;
      if (out.remaining() < (pair ? 4 : unitSize)) return CoderResult.OVERFLOW;
      if (pair) putUnit(Character.highSurrogate(codePoint), out);
      putUnit(pair ? Character.lowSurrogate(codePoint) : codePoint, out);
      return null;
    }

    protected void implReset() {
      needsMark = writesMark;
    }
  }
}
