package eve.io;

import java.io.IOException;

/** A stream that can move bytes without an adapter's help. */
public interface FastStream {
  int quickRead(byte[] bytes, int start, int length, boolean readFully) throws IOException;

  void quickWrite(byte[] bytes, int start, int length) throws IOException;
}
