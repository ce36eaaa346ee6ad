package eve.io;

import eve.util.ByteArray;
import java.io.IOException;

/** Transforms blocks of bytes, as a cipher does. */
public interface DataProcessor {
  ByteArray processBlock(byte[] source, int start, int length, boolean last, ByteArray destination) throws IOException;
  int getBlockSize();
  int getMaxBlockSize();
  void closeProcess() throws IOException;
}
