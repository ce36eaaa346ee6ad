package eve.io.block;

import java.io.IOException;

/** A block is encrypted, and the stream cannot decrypt it. */
public class UnknownEncodingException extends IOException {

  public UnknownEncodingException() {}

  public UnknownEncodingException(String message) {
    super(message);
  }
}
