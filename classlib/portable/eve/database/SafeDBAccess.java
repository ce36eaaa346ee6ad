package eve.database;

import eve.io.File;
import eve.io.RandomStream;
import eve.io.StreamUtils;
import eve.sys.Gate;
import eve.sys.Time;
import eve.util.ByteArray;
import eve.zipfile.ZipEntry;
import eve.zipfile.ZipInputStream;
import eve.zipfile.ZipOutputStream;
import evemaker.database.DatabaseFiles;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Hashtable;

/**
 * Makes a series of changes all or nothing. An update first zips the database as NAME.zip, and renames it to NAME.db_
 * until it ends. Whoever finds that name instead of the usual one restores the backup.
 */
public class SafeDBAccess {

  /** Whether to keep what an unfinished update wrote, and not go back to the backup. */
  public boolean disableRestore;
  public boolean isUpdating;
  public Gate lock = new Gate();
  public DatabaseMaker maker = DatabaseManager.getDefaultDatabaseMaker();
  public String openMode;
  public Database opened;
  protected EntriesView anyView;
  protected File directory;
  protected String name;
  protected String previousMode;
  protected String[] sortNames;
  protected int updateCount;
  protected Hashtable views = new Hashtable();

  private interface Step<T> {
    T run() throws IOException;
  }

  public SafeDBAccess(File directory, String name, String[] sortNames) {
    this.directory = directory;
    this.name = name;
    this.sortNames = sortNames == null ? new String[0] : sortNames;
  }

  private <T> T locked(Step<T> step) throws IOException {
    lock.synchronize();
    try {
      return step.run();
    } finally {
      lock.release();
    }
  }

  private File usual() {
    return File.getNewFile(directory, name + ".db");
  }

  private File unfinished() {
    return File.getNewFile(directory, name + ".db_");
  }

  private File backup() {
    return File.getNewFile(directory, name + ".zip");
  }

  private File inUse() {
    return isUpdating ? unfinished() : usual();
  }

  private static void move(File from, File to) throws IOException {
    if (!from.move(to)) throw new IOException("Cannot rename " + from + " to " + to);
  }

  private void recover() throws IOException {
    if (isUpdating || usual().exists()) return;
    if (unfinished().exists() && !maker.canOpenForWriting(unfinished())) throw new IOException(
      "Another program is updating the database " + name
    );
    if (backupExists() && !disableRestore) restore();
    else if (unfinished().exists() && disableRestore) move(unfinished(), usual());
  }

  protected void restore() throws IOException {
    ByteArray image;
    try (InputStream in = backup().toReadableStream()) {
      ZipInputStream zip = new ZipInputStream(in);
      if (zip.getNextEntry() == null) throw new IOException("It is empty");
      image = StreamUtils.readAllBytes(null, zip, null);
    } catch (IOException e) {
      throw new RestoreException(
        "Cannot restore the database " + name + " from " + backup() + ": " + e.getMessage(),
        e
      );
    }
    DatabaseFiles.replace(usual(), image.toBytes(), null);
    unfinished().delete();
  }

  protected void makeBackup() throws BackupException {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
        zip.putNextEntry(new ZipEntry(name + ".db"));
        zip.write(DatabaseFiles.image(usual()));
      }
      DatabaseFiles.replace(backup(), bytes.toByteArray(), null);
    } catch (IOException e) {
      throw new BackupException("Cannot back up the database " + name + ": " + e.getMessage(), e);
    }
  }

  public boolean backupExists() {
    return backup().exists();
  }

  /** False during an update, whose backup must stay as it is. */
  public boolean backupNow() throws IOException {
    return locked(() -> {
      if (isUpdating || !databaseExists()) return false;
      makeBackup();
      return true;
    });
  }

  /** Makes a backup unless there is one that is newer than the database. */
  public void verifyBackup() throws IOException {
    if (
      databaseExists() && (!backupExists() || !getBackupModifiedTime().after(getDatabaseModifiedTime(null)))
    ) backupNow();
  }

  public Time getBackupModifiedTime() throws IOException {
    return backupExists() ? backup().getModified(null) : null;
  }

  /** In milliseconds; -1 if there is no backup. */
  public long timeSinceBackup(Time now) throws IOException {
    return backupExists() ? (now == null ? new Time() : now).getTime() - getBackupModifiedTime().getTime() : -1;
  }

  public Time getDatabaseModifiedTime(Time destination) throws IOException {
    return databaseExists() ? inUse().getModified(destination) : null;
  }

  public boolean databaseExists() throws IOException {
    return locked(() -> {
      recover();
      return inUse().exists();
    });
  }

  public long dbSize() {
    return inUse().exists() ? inUse().getLength() : -1;
  }

  private Database openInUse(String mode, boolean isNew) throws IOException {
    opened = maker.openDatabase(inUse(), mode);
    openMode = mode;
    if (!isNew) databaseOpened(opened, mode, isUpdating);
    return opened;
  }

  /** Makes an empty view for each of the named sorts. */
  protected void databaseOpened(Database database, String mode, boolean forUpdate) {
    try {
      for (String sort : sortNames) {
        if (database.findSort(sort) == 0) continue;
        FoundEntries entries = database.getEntries(database.findSort(sort));
        entries.setAllInclusive(true);
        views.put(sort, entries.getEmptyView());
        if (anyView == null) anyView = getView(sort);
      }
    } catch (IOException e) {
      throw new DatabaseIOException(e);
    }
  }

  protected void databaseClosed() {
    views.clear();
    anyView = null;
  }

  public EntriesView getView(String sort) {
    return (EntriesView) views.get(sort);
  }

  public EntriesView getAnyView() {
    return anyView;
  }

  /** Null if an update is under way in another mode. */
  public Database open(String mode) throws IOException {
    return locked(() -> {
      if (mode.equals(openMode)) return opened;
      if (!close()) return null;
      if (!databaseExists()) throw new FileNotFoundException("There is no database " + usual());
      return openInUse(mode, false);
    });
  }

  /** False if an update is under way. */
  public boolean close() throws IOException {
    return locked(() -> !isUpdating && closeAnyway());
  }

  private boolean closeAnyway() throws IOException {
    isUpdating = false;
    updateCount = 0;
    Database closing = opened;
    opened = null;
    openMode = null;
    if (closing == null) return true;
    databaseClosed();
    closing.close();
    return true;
  }

  /** False if the database already exists. */
  public boolean create(Object dataObject) throws IOException {
    if (openForCreate(dataObject) == null) return false;
    closeCreate();
    return true;
  }

  /** Null if the database already exists. */
  public Database openForCreate(Object dataObject) throws IOException {
    return locked(() -> {
      if (databaseExists()) return null;
      unfinished().delete();
      isUpdating = true;
      openInUse(RandomStream.READ_WRITE, true);
      if (dataObject != null) {
        opened.setFields(dataObject);
        opened.setSorts(dataObject);
      }
      return opened;
    });
  }

  public void closeCreate() throws IOException {
    previousMode = null;
    updateCount = 1;
    if (opened != null) opened.save();
    endUpdate();
  }

  public Database startUpdate() throws IOException {
    return startUpdate(true);
  }

  /** Updates nest. */
  public Database startUpdate(boolean evenIfBackedUp) throws IOException {
    return locked(() -> {
      if (!isUpdating) {
        previousMode = openMode;
        close();
        if (!databaseExists()) throw new FileNotFoundException("There is no database " + usual());
        if (evenIfBackedUp) makeBackup();
        else verifyBackup();
        move(usual(), unfinished());
        isUpdating = true;
        openInUse(RandomStream.READ_WRITE, false);
      }
      updateCount++;
      return opened;
    });
  }

  /** False if no update is under way. The last one to end leaves the database open as it was before the first. */
  public boolean endUpdate() throws IOException {
    return locked(() -> {
      if (!isUpdating) return false;
      if (--updateCount > 0) return true;
      closeAnyway();
      move(unfinished(), usual());
      if (previousMode != null) open(previousMode);
      return true;
    });
  }

  public boolean abortUpdate() throws IOException {
    return locked(() -> isUpdating && closeAnyway());
  }

  public ByteArray copyToMemory(ByteArray destination) throws IOException {
    ByteArray copy = destination == null ? new ByteArray() : destination;
    copy.setData(
      locked(() -> {
        recover();
        return DatabaseFiles.image(inUse());
      })
    );
    return copy;
  }

  public void memoryToDB(byte[] bytes, int start, int length) throws IOException {
    locked(() -> {
      closeAnyway();
      DatabaseFiles.replace(usual(), Arrays.copyOfRange(bytes, start, start + length), null);
      return unfinished().delete();
    });
  }
}
