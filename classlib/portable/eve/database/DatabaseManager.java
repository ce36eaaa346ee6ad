package eve.database;

import eve.io.DataProcessor;
import eve.io.File;
import eve.io.RandomStream;
import eve.sys.Time;
import evemaker.database.FileMaker;
import java.io.IOException;
import java.io.PrintWriter;

/** Opens and creates databases. A null maker is the default one. */
public class DatabaseManager {

  private static final String LOG = "DatabaseLog.txt";

  private static DatabaseMaker defaultMaker = new FileMaker();

  public static DatabaseMaker getDefaultDatabaseMaker() {
    return defaultMaker;
  }

  public static void setDefaultDatabaseMaker(DatabaseMaker maker) {
    defaultMaker = maker == null ? new FileMaker() : maker;
  }

  private static DatabaseMaker orDefault(DatabaseMaker maker) {
    return maker == null ? defaultMaker : maker;
  }

  public static String getVersion() {
    return "1.00";
  }

  public static boolean databaseExists(DatabaseMaker maker, String name) {
    return orDefault(maker).databaseExists(name);
  }

  public static boolean databaseIsValid(DatabaseMaker maker, String name) {
    return orDefault(maker).databaseIsValid(name);
  }

  public static Database openDatabase(DatabaseMaker maker, String name, String mode) throws IOException {
    return orDefault(maker).openDatabase(name, mode);
  }

  public static Database openDatabase(DatabaseMaker maker, String name, String mode, Object dataObject)
    throws IOException {
    return openDatabase(maker, name, mode, dataObject, null, null);
  }

  /** Adds those of the data object's fields and sorts that the database lacks. Only a new database becomes encrypted. */
  public static Database openDatabase(
    DatabaseMaker maker,
    String name,
    String mode,
    Object dataObject,
    DataProcessor decryptor,
    DataProcessor encryptor
  ) throws IOException {
    boolean isNew = !databaseExists(maker, name);
    Database database = openDatabase(maker, name, mode);
    try {
      if (decryptor != null && isNew) database.setEncryption(decryptor, encryptor);
      else if (decryptor != null && !database.useEncryption(decryptor, encryptor)) throw new IOException(
        "The key does not fit the database " + name
      );
      if (dataObject == null) return database;
      database.ensureFields(dataObject, null, null);
      database.ensureSorts(dataObject, null);
      if (database.isOpenForReadWrite()) database.save();
      return database;
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** Gives a new database with the fields and sorts of the data object, if there is one; null if it already exists. */
  public static Database initializeDatabase(DatabaseMaker maker, String name, Object dataObject) throws IOException {
    return initializeDatabase(maker, name, dataObject, null, null);
  }

  public static Database initializeDatabase(
    DatabaseMaker maker,
    String name,
    Object dataObject,
    DataProcessor decryptor,
    DataProcessor encryptor
  ) throws IOException {
    return databaseExists(maker, name)
      ? null
      : openDatabase(maker, name, RandomStream.READ_WRITE, dataObject, decryptor, encryptor);
  }

  /** Appends to a file in the program's folder. */
  public static PrintWriter openLog() throws IOException {
    return new PrintWriter(new File(File.getProgramDirectory()).getChild(LOG).toWritableStream(true));
  }

  public static void closeLog(PrintWriter log) throws IOException {
    log.close();
    if (log.checkError()) throw new IOException("Cannot write " + LOG);
  }

  public static boolean logError(String message) {
    try {
      PrintWriter log = openLog();
      log.println(new Time().format("yyyy-MM-dd HH:mm:ss") + " " + message);
      closeLog(log);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
