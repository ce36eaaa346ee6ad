package java.net;

import java.io.IOException;

/** An operation that a URL's protocol lacks. */
public class UnknownServiceException extends IOException {

  public UnknownServiceException() {}

  public UnknownServiceException(String message) {
    super(message);
  }
}
