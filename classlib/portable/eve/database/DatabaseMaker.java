package eve.database;

import eve.io.File;
import eve.io.RandomStream;
import java.io.IOException;

/** Opens databases of one storage format. The mode is "r", "rw", or "a" to append. */
public interface DatabaseMaker {
  Database openDatabase(String name, String mode) throws IOException;

  boolean databaseExists(String name);

  default Database openDatabase(String name, String mode, boolean ignoreInconsistency) throws IOException {
    return openDatabase(name, mode);
  }

  default Database openDatabase(File file, String mode, boolean ignoreInconsistency) throws IOException {
    return openDatabase(file.getFullPath(), mode, ignoreInconsistency);
  }

  default Database openDatabase(File file, String mode) throws IOException {
    return openDatabase(file, mode, false);
  }

  default boolean databaseExists(File file) {
    return databaseExists(file.getFullPath());
  }

  default boolean databaseIsValid(String name) {
    try {
      openDatabase(name, RandomStream.READ_ONLY, true).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  default boolean databaseIsValid(File file) {
    return databaseIsValid(file.getFullPath());
  }

  default boolean canOpenForWriting(String name) {
    return databaseExists(name);
  }

  default boolean canOpenForWriting(File file) {
    return canOpenForWriting(file.getFullPath());
  }
}
