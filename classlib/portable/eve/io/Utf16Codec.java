package eve.io;

import eve.util.ByteArray;
import eve.util.CharArray;
import eve.util.Utils;
import java.io.IOException;

/** Two bytes for each character. A byte-order mark at the start of the data overrides the order that was given. */
public class Utf16Codec extends TextCodecObject {

  public static final int IGNORE_ENDIAN_MARKER_ON_DECODE = 0x800;
  public static final int MUST_HAVE_ENDIAN_MARKER_ON_DECODE = 0x200;
  public static final int STRIP_CR = 3;
  public static final int STRIP_CR_ON_DECODE = 1;
  public static final int STRIP_CR_ON_ENCODE = 2;
  public static final int WRITE_ENDIAN_MARKER_ON_ENCODE = 0x400;

  private static final char MARK = 0xfeff;

  private final boolean bigEndian;
  private boolean readsBigEndian;
  private boolean hasRead;
  private boolean hasWritten;

  public Utf16Codec(boolean bigEndian, int options) {
    super(options);
    this.bigEndian = bigEndian;
    readsBigEndian = bigEndian;
  }

  private static char ordered(char c, boolean bigEndian) {
    return bigEndian ? c : (char) ((c << 8) | (c >> 8));
  }

  void encode(char[] chars, int start, int length, ByteArray out) {
    if (!hasWritten && (options & WRITE_ENDIAN_MARKER_ON_ENCODE) != 0) out.appendInt(ordered(MARK, bigEndian), 2);
    hasWritten = true;
    for (int i = 0; i < length; i++) out.appendInt(ordered(chars[start + i], bigEndian), 2);
  }

  int decode(byte[] bytes, int length, CharArray out) throws IOException {
    for (int at = 0; at + 2 <= length; at += 2) {
      char unit = (char) Utils.readInt(bytes, at, 2);
      if (hasRead || !takeMark(unit)) out.append(ordered(unit, readsBigEndian));
      hasRead = true;
    }
    return length % 2;
  }

  private boolean takeMark(char first) throws IOException {
    if ((options & IGNORE_ENDIAN_MARKER_ON_DECODE) != 0) return false;
    boolean isMark = first == MARK || first == ordered(MARK, false);
    if (isMark) readsBigEndian = first == MARK;
    else if ((options & MUST_HAVE_ENDIAN_MARKER_ON_DECODE) != 0) {
      throw new IOException("The text has no byte-order mark");
    }
    return isMark;
  }

  public void reset() {
    super.reset();
    readsBigEndian = bigEndian;
    hasRead = false;
    hasWritten = false;
  }

  public Object getCopy() {
    return new Utf16Codec(bigEndian, options);
  }
}
