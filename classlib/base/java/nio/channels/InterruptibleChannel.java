package java.nio.channels;

import java.io.IOException;

/** A channel that an interrupt closes. */
public interface InterruptibleChannel extends Channel {
  void close() throws IOException;
}
