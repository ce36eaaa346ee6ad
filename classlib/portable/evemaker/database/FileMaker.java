package evemaker.database;

import eve.database.Database;
import eve.database.DatabaseMaker;
import eve.io.File;
import java.io.IOException;

/** Keeps each database in a file whose name ends in .db. */
public final class FileMaker implements DatabaseMaker {

  public static String withExtension(String name) {
    return name.regionMatches(true, name.length() - 3, ".db", 0, 3) ? name : name + ".db";
  }

  /** Earlier versions of evemaker added nothing to a name that had a dot, and such a file is still found. */
  private File fileFor(String name) {
    File usual = File.getNewFile(withExtension(name));
    File earlier = File.getNewFile(name);
    return !usual.exists() && File.getFileExt(name).contains(".") && databaseIsValid(earlier) ? earlier : usual;
  }

  public Database openDatabase(File file, String mode, boolean ignoreInconsistency) throws IOException {
    return new StoredDatabase(file, mode, ignoreInconsistency);
  }

  public Database openDatabase(String name, String mode, boolean ignoreInconsistency) throws IOException {
    return openDatabase(fileFor(name), mode, ignoreInconsistency);
  }

  public Database openDatabase(File file, String mode) throws IOException {
    return openDatabase(file, mode, false);
  }

  public Database openDatabase(String name, String mode) throws IOException {
    return openDatabase(name, mode, false);
  }

  public boolean databaseExists(File file) {
    return file.exists() && !file.isDirectory();
  }

  public boolean databaseExists(String name) {
    return databaseExists(fileFor(name));
  }

  public boolean databaseIsValid(File file) {
    try {
      return databaseExists(file) && DatabaseFiles.openToRead(file, null) != null;
    } catch (IOException e) {
      return false;
    }
  }

  public boolean databaseIsValid(String name) {
    return databaseIsValid(fileFor(name));
  }

  public boolean canOpenForWriting(File file) {
    return databaseExists(file) && file.canWrite() && !DatabaseFiles.isLockedElsewhere(file);
  }

  public boolean canOpenForWriting(String name) {
    return canOpenForWriting(fileFor(name));
  }
}
