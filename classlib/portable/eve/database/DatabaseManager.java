package eve.database;

import eve.io.RandomStream;
import java.io.IOException;

/** Opens and creates databases. */
public class DatabaseManager {

  public static boolean databaseExists(DatabaseMaker maker, String name) {
    return maker == null ? TextDatabase.fileFor(name).exists() : maker.databaseExists(name);
  }

  public static Database openDatabase(DatabaseMaker maker, String name, String mode) throws IOException {
    return maker == null ? new TextDatabase(name, RandomStream.isReadWrite(mode)) : maker.openDatabase(name, mode);
  }

  public static Database openDatabase(DatabaseMaker maker, String name, String mode, Object key) throws IOException {
    if (key != null) throw new IOException("Encrypted databases are not implemented");
    return openDatabase(maker, name, mode);
  }

  /** Gives a new, empty database for the caller to describe and save, or null if there already is one. */
  public static Database initializeDatabase(DatabaseMaker maker, String name, Object key) throws IOException {
    return databaseExists(maker, name) ? null : openDatabase(maker, name, RandomStream.READ_WRITE, key);
  }
}
