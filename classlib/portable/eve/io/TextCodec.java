package eve.io;

import eve.util.ByteArray;
import eve.util.CharArray;
import eve.util.Copyable;
import java.io.IOException;

/** Converts between text and bytes, a piece at a time, appending to its destination. */
public interface TextCodec extends Copyable {
  ByteArray encodeText(char[] chars, int start, int length, boolean last, ByteArray destination) throws IOException;
  CharArray decodeText(byte[] bytes, int start, int length, boolean last, CharArray destination) throws IOException;
  void closeCodec() throws IOException;
  void reset();
  Object getCopy();
}
