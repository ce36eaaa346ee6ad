package evemaker.internal.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** An encoder that pairs surrogates and leaves each code point to its subclass. */
abstract class CodePointEncoder extends CharsetEncoder {

  private final boolean keepsAscii;

  CodePointEncoder(Charset charset, float average, float maximum, byte[] replacement, boolean keepsAscii) {
    super(charset, average, maximum, replacement);
    this.keepsAscii = keepsAscii;
  }

  /** Returns null when the code point was written. */
  abstract CoderResult put(int codePoint, ByteBuffer out);

  protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
    boolean arrays = keepsAscii && in.hasArray() && out.hasArray();
    while (true) {
      if (arrays) copyAscii(in, out);
      if (!in.hasRemaining()) return CoderResult.UNDERFLOW;
      int at = in.position();
      char unit = in.get(at);
      int codePoint = unit;
      if (Character.isLowSurrogate(unit)) return CoderResult.malformedForLength(1);
      if (Character.isHighSurrogate(unit)) {
        if (in.remaining() < 2) return CoderResult.UNDERFLOW;
        char low = in.get(at + 1);
        if (!Character.isLowSurrogate(low)) return CoderResult.malformedForLength(1);
        codePoint = Character.toCodePoint(unit, low);
      }
      CoderResult failure = put(codePoint, out);
      if (failure != null) return failure;
      in.position(at + Character.charCount(codePoint));
    }
  }

  private static void copyAscii(CharBuffer in, ByteBuffer out) {
    char[] chars = in.array();
    byte[] bytes = out.array();
    int from = in.arrayOffset() + in.position();
    int to = out.arrayOffset() + out.position();
    int most = Math.min(in.remaining(), out.remaining());
    int count = 0;
    for (; count < most && chars[from + count] < 0x80; count++) bytes[to + count] = (byte) chars[from + count];
    in.position(in.position() + count);
    out.position(out.position() + count);
  }
}
