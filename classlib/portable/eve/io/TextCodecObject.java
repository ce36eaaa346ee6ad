package eve.io;

import eve.util.ByteArray;
import eve.util.CharArray;
import java.io.IOException;

/** What the codecs share: the treatment of carriage returns. */
abstract class TextCodecObject implements TextCodec {

  final int options;
  /** The bytes of a character whose end has not come yet. */
  final ByteArray pending = new ByteArray();

  TextCodecObject(int options) {
    this.options = options;
  }

  abstract void encode(char[] chars, int start, int length, ByteArray out);

  /** Returns how many bytes at the end are left over. */
  abstract int decode(byte[] bytes, int length, CharArray out) throws IOException;

  public ByteArray encodeText(char[] chars, int start, int length, boolean last, ByteArray destination)
    throws IOException {
    if (destination == null) destination = new ByteArray();
    if (length == 0) return destination;
    String text = new String(chars, start, length);
    if ((options & AsciiCodec.STRIP_CR_ON_ENCODE) != 0) text = text.replace("\r", "");
    if ((options & AsciiCodec.ADD_CR_ON_ENCODE) != 0) text = text.replace("\n", "\r\n");
    encode(text.toCharArray(), 0, text.length(), destination);
    return destination;
  }

  public CharArray decodeText(byte[] bytes, int start, int length, boolean last, CharArray destination)
    throws IOException {
    CharArray text = new CharArray();
    pending.append(bytes, start, length);
    pending.delete(0, pending.length - decode(pending.data, pending.length, text));
    if (last) reset();
    return CharArray.unNull(destination).append(
      (options & AsciiCodec.STRIP_CR_ON_DECODE) == 0 ? text.toString() : text.toString().replace("\r", "")
    );
  }

  public void reset() {
    pending.clear();
  }

  public void closeCodec() throws IOException {
    reset();
  }
}
