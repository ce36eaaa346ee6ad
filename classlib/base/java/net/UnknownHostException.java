package java.net;

import java.io.IOException;

/** A host name without an address. */
public class UnknownHostException extends IOException {

  public UnknownHostException() {}

  public UnknownHostException(String message) {
    super(message);
  }
}
