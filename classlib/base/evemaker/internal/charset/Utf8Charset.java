package evemaker.internal.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** UTF-8. */
public final class Utf8Charset extends BuiltInCharset {

  public static final Charset INSTANCE = new Utf8Charset();

  private Utf8Charset() {
    super("UTF-8");
  }

  public CharsetDecoder newDecoder() {
    return new AsciiBasedDecoder(this) {
      CoderResult decodeOne(int lead, ByteBuffer in, CharBuffer out) {
        if (lead < 0xc2 || lead > 0xf4) return CoderResult.malformedForLength(1);
        int size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        int codePoint = lead & (0x7f >> size);
        for (int i = 1; i < size; i++) {
          if (i == in.remaining()) return CoderResult.UNDERFLOW;
          int next = in.get(in.position() + i) & 0xff;
          boolean outOfRange =
            i == 1 && ((lead == 0xe0 && next < 0xa0) || (lead == 0xf0 && next < 0x90) || (lead == 0xf4 && next > 0x8f));
          if (outOfRange || (next & 0xc0) != 0x80) return CoderResult.malformedForLength(i);
          codePoint = (codePoint << 6) | (next & 0x3f);
        }
        if (codePoint >= 0xd800 && codePoint <= 0xdfff) return CoderResult.malformedForLength(3);
        return WideCharset.deliver(codePoint, size, in, out);
      }
    };
  }

  public CharsetEncoder newEncoder() {
    return new CodePointEncoder(this, 1.1f, 3, new byte[] { '?' }, true) {
      CoderResult put(int codePoint, ByteBuffer out) {
        int following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        if (out.remaining() <= following) return CoderResult.OVERFLOW;
        out.put((byte) (following == 0 ? codePoint : (0xff80 >> following) | (codePoint >> (6 * following))));
        while (following-- > 0) out.put((byte) (0x80 | ((codePoint >> (6 * following)) & 0x3f)));
        return null;
      }
    };
  }
}
