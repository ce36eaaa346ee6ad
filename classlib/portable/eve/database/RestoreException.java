package eve.database;

import java.io.IOException;

/** A database could not be restored from its backup. */
public class RestoreException extends IOException {

  public RestoreException() {}

  public RestoreException(String message) {
    super(message);
  }

  public RestoreException(String message, Throwable cause) {
    super(message, cause);
  }

  public RestoreException(Throwable cause) {
    super(cause);
  }
}
