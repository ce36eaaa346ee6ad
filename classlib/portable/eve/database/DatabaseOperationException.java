package eve.database;

import java.io.IOException;

/** Something that a database cannot do. */
public class DatabaseOperationException extends IOException {

  public DatabaseOperationException(String message) {
    super(message);
  }
}
