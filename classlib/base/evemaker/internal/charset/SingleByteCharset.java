package evemaker.internal.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/** A charset that extends ASCII with one byte for each character. */
public final class SingleByteCharset extends BuiltInCharset {

  public static final Charset LATIN_1 = new SingleByteCharset("ISO-8859-1", 0x100, "");
  public static final Charset ASCII = new SingleByteCharset("US-ASCII", 0x80, "");
  private static final char UNASSIGNED = '\ufffd';
  /** Bytes below this are their own code points. */
  private final int directLimit;
  private final String upperHalf;

  SingleByteCharset(String name, int directLimit, String upperHalf) {
    super(name);
    this.directLimit = directLimit;
    this.upperHalf = upperHalf;
  }

  public boolean contains(Charset other) {
    return other == this || other == ASCII;
  }

  private int byteOf(int codePoint) {
    if (codePoint < directLimit) return codePoint;
    int index = codePoint == UNASSIGNED ? -1 : upperHalf.indexOf(codePoint);
    return index < 0 ? -1 : 0x80 + index;
  }

  byte[] encodeAll(String text) {
    byte[] bytes = new byte[text.length()];
    int count = 0;
    for (int i = 0; i < bytes.length; i++) {
      int value = byteOf(text.charAt(i));
      if (value < 0 && text.codePointAt(i) > 0xffff) i++;
      bytes[count++] = (byte) (value < 0 ? '?' : value);
    }
    return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
  }

  public CharsetDecoder newDecoder() {
    return new AsciiBasedDecoder(this) {
      CoderResult decodeOne(int lead, ByteBuffer in, CharBuffer out) {
        if (SingleByteCharset.this == ASCII) return CoderResult.malformedForLength(1);
        char value = lead < directLimit ? (char) lead : upperHalf.charAt(lead - 0x80);
        if (value == UNASSIGNED) return CoderResult.unmappableForLength(1);
        in.get();
        out.put(value);
        return null;
      }
    };
  }

  public CharsetEncoder newEncoder() {
    return new CodePointEncoder(this, 1, 1, new byte[] { '?' }, true) {
      CoderResult put(int codePoint, ByteBuffer out) {
        int value = byteOf(codePoint);
        if (value < 0) return CoderResult.unmappableForLength(Character.charCount(codePoint));
        if (!out.hasRemaining()) return CoderResult.OVERFLOW;
        out.put((byte) value);
        return null;
      }
    };
  }
}
