package eve.database;

import java.io.IOException;

/** A database could not be backed up. */
public class BackupException extends IOException {

  public BackupException() {}

  public BackupException(String message) {
    super(message);
  }

  public BackupException(String message, Throwable cause) {
    super(message, cause);
  }

  public BackupException(Throwable cause) {
    super(cause);
  }
}
