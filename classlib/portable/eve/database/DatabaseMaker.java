package eve.database;

import java.io.IOException;

/** Opens databases of one storage format. */
public interface DatabaseMaker {
  Database openDatabase(String name, String mode) throws IOException;
  boolean databaseExists(String name);
}
