package eve.io.block;

import java.io.IOException;

/** A stream as the other end of a connection sees it. No call waits for long: the last argument names whom to tell when to ask again. */
public interface IDataStream {
  /** Null at the end of the stream; empty if there is nothing yet. */
  byte[] remoteRead(int most, String listener) throws IOException;

  /** False if nothing was taken, since an earlier write is still under way. */
  boolean remoteWrite(byte[] bytes, int start, int count, String listener) throws IOException;

  /** False until the stream has closed. */
  boolean remoteClose(String listener) throws IOException;

  void remoteStreamReady();
}
