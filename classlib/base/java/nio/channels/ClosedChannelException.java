package java.nio.channels;

import java.io.IOException;

/** Use of a closed channel. */
public class ClosedChannelException extends IOException {

  public ClosedChannelException() {}
}
