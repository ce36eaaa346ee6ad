package eve.io;

import java.io.IOException;

/** Data that is damaged. */
public class CorruptedDataException extends IOException {

  public CorruptedDataException() {}

  public CorruptedDataException(String message) {
    super(message);
  }

  public CorruptedDataException(String message, Throwable cause) {
    super(message, cause);
  }

  public CorruptedDataException(Throwable cause) {
    super(cause);
  }
}
