package evemaker.internal.charset;

import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;

/** Converts between strings and bytes, by the host where it can. */
public final class Text {

  /** Null unless an option sets the default encoding. */
  public static Charset givenDefault;

  private Text() {}

  /** The JDK's classes have an instance of their own. */
  private static boolean isUtf8(Charset charset) {
    return charset == Utf8Charset.INSTANCE || charset.name().equals("UTF-8");
  }

  public static String decode(Charset charset, byte[] bytes, int offset, int length) {
    if (isUtf8(charset)) {
      String valid = decodeValidUtf8(bytes, offset, length);
      if (valid != null) return valid;
    } else if (charset == SingleByteCharset.LATIN_1) {
      return decodeLatin1(bytes, offset, length);
    }
    return charset.decode(ByteBuffer.wrap(bytes, offset, length)).toString();
  }

  public static byte[] encode(Charset charset, String text) {
    if (isUtf8(charset)) return encodeUtf8(text);
    if (charset instanceof SingleByteCharset) return ((SingleByteCharset) charset).encodeAll(text);
    ByteBuffer encoded = charset.encode(text);
    return Arrays.copyOf(encoded.array(), encoded.limit());
  }

  /** Looks a charset up for the older methods, which throw a checked exception. */
  public static Charset charset(String name) throws UnsupportedEncodingException {
    if (name == null) throw new NullPointerException("charsetName");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UnsupportedEncodingException(name);
    }
  }

  public static String historicalName(Charset charset) {
    Charset own = BuiltInCharset.find(charset.name());
    if (own instanceof BuiltInCharset) return ((BuiltInCharset) own).names()[1];
    return BuiltInCharset.further == null ? charset.name() : BuiltInCharset.further.historicalName(charset);
  }

  public static CharsetDecoder lenientDecoder(Charset charset) {
    return charset
      .newDecoder()
      .onMalformedInput(CodingErrorAction.REPLACE)
      .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  public static CharsetEncoder lenientEncoder(Charset charset) {
    return charset
      .newEncoder()
      .onMalformedInput(CodingErrorAction.REPLACE)
      .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  public static native byte[] encodeUtf8(String text);

  /** Null when the bytes are malformed. */
  private static native String decodeValidUtf8(byte[] bytes, int offset, int length);

  private static native String decodeLatin1(byte[] bytes, int offset, int length);
}
