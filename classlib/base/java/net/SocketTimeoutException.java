package java.net;

import java.io.InterruptedIOException;

/** A socket operation that ran out of time. */
public class SocketTimeoutException extends InterruptedIOException {

  public SocketTimeoutException() {}

  public SocketTimeoutException(String message) {
    super(message);
  }
}
