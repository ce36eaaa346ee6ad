package eve.database;

import java.io.IOException;

/** Carries an IOException out of a method that cannot declare one. */
public class DatabaseIOException extends RuntimeException {

  public DatabaseIOException(IOException cause) {
    super(cause);
  }

  public IOException toIOException() {
    return (IOException) getCause();
  }
}
