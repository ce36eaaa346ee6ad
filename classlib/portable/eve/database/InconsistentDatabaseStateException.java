package eve.database;

import java.io.IOException;

/** Indexes that are out of date, in a database that has asked not to have them built again unasked. */
public class InconsistentDatabaseStateException extends IOException {

  public InconsistentDatabaseStateException() {
    super("The database's indexes are out of date; call reIndex");
  }
}
