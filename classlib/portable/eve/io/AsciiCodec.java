package eve.io;

import eve.util.ByteArray;
import eve.util.CharArray;
import eve.util.mString;

/** One byte for each character: its low eight bits. */
public class AsciiCodec extends TextCodecObject {

  public static final int ADD_CR_ON_ENCODE = 4;
  public static final int STRIP_CR = 3;
  public static final int STRIP_CR_ON_DECODE = 1;
  public static final int STRIP_CR_ON_ENCODE = 2;

  public AsciiCodec() {
    this(0);
  }

  public AsciiCodec(int options) {
    super(options);
  }

  void encode(char[] chars, int start, int length, ByteArray out) {
    for (int i = 0; i < length; i++) out.append((byte) chars[start + i]);
  }

  int decode(byte[] bytes, int length, CharArray out) {
    out.append(mString.fromAscii(bytes, 0, length));
    return 0;
  }

  public Object getCopy() {
    return new AsciiCodec(options);
  }

  public static String getVersion() {
    return "2.0";
  }
}
