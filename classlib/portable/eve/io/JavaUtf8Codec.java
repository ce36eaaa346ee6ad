package eve.io;

import eve.util.ByteArray;
import eve.util.CharArray;
import evemaker.support.Utf8;

/** The UTF-8 of class files, in which the zero character takes two bytes. */
public class JavaUtf8Codec extends TextCodecObject {

  public static final int STRIP_CR = 3;
  public static final int STRIP_CR_ON_DECODE = 1;
  public static final int STRIP_CR_ON_ENCODE = 2;

  public JavaUtf8Codec() {
    this(0);
  }

  public JavaUtf8Codec(int options) {
    super(options);
  }

  void encode(char[] chars, int start, int length, ByteArray out) {
    Utf8.encode(chars, start, length, !(this instanceof Utf8Codec), out);
  }

  int decode(byte[] bytes, int length, CharArray out) {
    return Utf8.decode(bytes, 0, length, out);
  }

  public Object getCopy() {
    return new JavaUtf8Codec(options);
  }
}
