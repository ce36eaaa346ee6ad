package eve.io;

import java.io.IOException;

/** A write to something that was opened for reading. */
public class ReadOnlyException extends IOException {

  public ReadOnlyException() {}

  public ReadOnlyException(String message) {
    super(message);
  }

  public ReadOnlyException(String message, Throwable cause) {
    super(message, cause);
  }

  public ReadOnlyException(Throwable cause) {
    super(cause);
  }
}
