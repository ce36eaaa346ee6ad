package eve.database;

import eve.sys.Handle;
import eve.sys.IRemoteProxyMaker;
import eve.sys.Time;
import eve.sys.Vm;
import eve.util.IntArray;
import eve.util.ObjectFinder;
import eve.util.Utils;
import evemaker.support.IoTask;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.Vector;

/** Brings two databases into step, matching their records by OID. Either side is one of these, and one of them leads. */
public class Synchronizer implements IRemoteSynchronizer {

  public static final int CANCELLED = 0;
  public static final int REMOTE_TO_LOCAL = 1;
  public static final int LOCAL_TO_REMOTE = 2;
  public static final int RESOLVE_LATER = 3;
  /** Added to an answer, makes it stand for the conflicts that follow. */
  public static final int ALWAYS = 0x40000000;

  private static final int OID = DatabaseTypes.OID_FIELD;
  private static final int FLAGS = DatabaseTypes.FLAGS_FIELD;

  public int batchSize = 100;
  /** Prints what would be done, and changes nothing. */
  public boolean dontSyncJustDebug;
  public boolean dontSynchronizeDeletedItems;
  public int options;
  public boolean remoteToLocalOnly;
  public Time syncTime = new Time();
  protected int lastConflictCommand;

  private final Database database;
  private FoundEntries byOid;
  /** The OIDs that the other side's indexes refer to. */
  private long[] unsynchronized;
  private long[] deleted;
  private IRemoteSynchronizer remote;
  private IRemoteProxyMaker connection;

  public Synchronizer(Database database) {
    this.database = database;
  }

  protected static int checkSort(Database database, String name) throws IllegalStateException {
    if (database.findSort(name) == 0) throw new IllegalStateException(
      "The database has no sort " + name + "; call enableSynchronization first"
    );
    return database.findSort(name);
  }

  public static FoundEntries getByOID(Handle handle, Database database) throws IOException {
    return database.getFoundEntries(handle, checkSort(database, Database.OidSortName));
  }

  public FoundEntries getByOID(Handle handle) throws IOException {
    if (byOid == null) byOid = getByOID(handle, database);
    if (byOid != null) byOid.setAllInclusive(true);
    return byOid;
  }

  public static long getOID(DatabaseEntry entry) throws IllegalStateException {
    if (!entry.hasField(OID)) throw new IllegalStateException("The entry has no OID");
    return entry.getField(OID, 0L);
  }

  public static int findByOID(FoundEntries byOid, long oid) throws IOException {
    return byOid.findRange(null, new EntrySelector(byOid, oid, false), null).first;
  }

  public static int getMatchingEntry(DatabaseEntry entry, FoundEntries byOid) throws IOException {
    return findByOID(byOid, getOID(entry));
  }

  public boolean isSynchronized(DatabaseEntry entry) throws IllegalStateException {
    return hasFlag(entry);
  }

  private static boolean hasFlag(DatabaseEntry entry) {
    return (entry.getField(FLAGS, 0) & DatabaseTypes.FLAG_SYNCHRONIZED) != 0;
  }

  /** The entry must then be stored, since saving it would take the mark off again. */
  public static void markAsSynchronized(DatabaseEntry entry) {
    entry.setField(FLAGS, entry.getField(FLAGS, 0) | DatabaseTypes.FLAG_SYNCHRONIZED);
  }

  public static void markAsSynchronized(EntriesView view, int index) throws IOException {
    DatabaseEntry entry = view.get(index);
    markAsSynchronized(entry);
    view.store(index, entry);
  }

  public static void addOrReplace(DatabaseEntry entry, FoundEntries byOid) throws IOException {
    addOrReplace(entry.encode(), byOid);
  }

  /** Stores the entry as a synchronised one. */
  public static void addOrReplace(byte[] encoded, FoundEntries byOid) throws IOException {
    DatabaseEntry entry = decode(encoded, byOid.getDatabase());
    markAsSynchronized(entry);
    int index = getMatchingEntry(entry, byOid);
    if (index >= 0) {
      byOid.store(index, entry);
      return;
    }
    entry.store();
    if (!byOid.isAllInclusive()) byOid.include(entry);
  }

  DatabaseEntry decode(Object encoded) throws IOException {
    return decode(encoded, database);
  }

  private static DatabaseEntry decode(Object encoded, Database database) throws IOException {
    DatabaseEntry entry = database.getNewData();
    if (!(encoded instanceof byte[])) throw new BadRecordFormatException();
    entry.decode((byte[]) encoded, 0, ((byte[]) encoded).length, null);
    return entry;
  }

  public EntriesView getUnsynchronized(Handle handle) throws IOException {
    return getUnsynchronized(handle, database, options);
  }

  public static EntriesView getUnsynchronized(Handle handle, Database database) throws IOException {
    return getUnsynchronized(handle, database, 0);
  }

  public static EntriesView getUnsynchronized(Handle handle, Database database, int options) throws IOException {
    FoundEntries all = database.getFoundEntries(handle, checkSort(database, Database.SyncSortName));
    ObjectFinder finder = entry -> (options & OPTION_SYNCHRONIZE_ALL_ENTRIES) != 0 || !hasFlag((DatabaseEntry) entry);
    return all == null ? null : all.getEmptyView().search(handle, finder);
  }

  public void erase(long oid, FoundEntries byOid) throws IOException {
    int index = findByOID(byOid, oid);
    if (index >= 0) byOid.erase(index);
  }

  public void eraseDeleted(long oid) throws IOException {
    database.eraseDeletedEntry(oid);
  }

  /** Null if there is no such record. */
  private DatabaseEntry find(long oid) throws IOException {
    int index = findByOID(getByOID(null), oid);
    return index < 0 ? null : byOid.get(index);
  }

  public int getSetOptions(int set, int clear) {
    return (options = (options & ~clear) | set);
  }

  public int countUnsynchronizedEntries() throws IOException {
    EntriesView view = getUnsynchronized(null);
    unsynchronized = new long[view.size()];
    for (int i = 0; i < view.size(); i++) unsynchronized[i] = getOID(view.get(i));
    return unsynchronized.length;
  }

  private long[] unsynchronized() throws IOException {
    if (unsynchronized == null) countUnsynchronizedEntries();
    return unsynchronized;
  }

  private static long[] part(long[] all, int first, int count) {
    return Arrays.copyOfRange(all, first, first + Math.min(count, all.length - first));
  }

  public Vector getUnsynchronizedEntries(int first, int count) throws IOException {
    Vector encoded = new Vector();
    for (long oid : part(unsynchronized(), first, count)) {
      DatabaseEntry entry = find(oid);
      if (entry == null) throw new DatabaseOperationException("A record was deleted while it was being synchronised");
      encoded.add(entry.encode());
    }
    return encoded;
  }

  public void markAsSynchronized(int[] indexes, int start, int count) throws IOException {
    for (int i = start; i < start + count; i++) {
      DatabaseEntry entry = find(unsynchronized()[indexes[i]]);
      if (entry != null && !hasFlag(entry)) addOrReplace(entry, byOid);
    }
  }

  public int countDeletedEntries() throws IOException {
    deleted = database.getDeletedEntries();
    return deleted.length;
  }

  public long[] getDeletedEntries(int first, int count) throws IOException {
    if (deleted == null) countDeletedEntries();
    return part(deleted, first, count);
  }

  public void eraseDeleted(int[] indexes, int start, int count) throws IOException {
    for (int i = start; i < start + count; i++) eraseDeleted(getDeletedEntries(indexes[i], 1)[0]);
  }

  public void addEntries(Vector encoded) throws IOException {
    for (Object each : encoded) addOrReplace(decode(each), getByOID(null));
  }

  public void eraseEntries(long[] oids, int start, int count) throws IOException {
    for (int i = start; i < start + count; i++) erase(oids[i], getByOID(null));
  }

  private IRemoteProxyMaker connect() {
    return (connection = Vm.getRemoteProxyMaker(IRemoteSynchronizer.class, 0, null));
  }

  /** Answers the other side's calls until the connection closes. */
  public Handle actAsRemote(Object input, Object output) throws IOException {
    return connect().makeServerObject(this, input, output);
  }

  /** The result is also what the methods below talk to, unless a subclass gives them a way of its own. */
  public IRemoteSynchronizer getRemoteProxy(Object input, Object output) throws IOException {
    connect().setConnection(input, output);
    return (remote = (IRemoteSynchronizer) connection.createProxy());
  }

  public void close() {
    if (connection != null) connection.close();
    connection = null;
    remote = null;
  }

  private IRemoteSynchronizer remote() {
    if (remote == null) throw new IllegalStateException(
      "There is no other side; call getRemoteProxy first, or override this method"
    );
    return remote;
  }

  public int countRemoteUnsynchronizedEntries() throws IOException {
    return remote().countUnsynchronizedEntries();
  }

  public int countRemoteDeletedEntries() throws IOException {
    return remote().countDeletedEntries();
  }

  public byte[] getRemoteUnsynchronizedEntry(int index) throws IOException {
    return (byte[]) remote().getUnsynchronizedEntries(index, 1).get(0);
  }

  public long getRemoteDeletedEntry(int index) throws IOException {
    return remote().getDeletedEntries(index, 1)[0];
  }

  public void markRemoteAsSynchronized(int index) throws IOException {
    remote().markAsSynchronized(new int[] { index }, 0, 1);
  }

  public void eraseDeletedOnRemote(int index) throws IOException {
    remote().eraseDeleted(new int[] { index }, 0, 1);
  }

  public void eraseEntryOnRemote(long oid) throws IOException {
    remote().eraseEntries(new long[] { oid }, 0, 1);
  }

  public void sendEntryToRemote(DatabaseEntry entry) throws IOException {
    remote().addEntries(new Vector(Collections.singleton(entry.encode())));
  }

  protected String getDisplayString(DatabaseEntry entry) {
    StringBuilder text = new StringBuilder();
    for (int field : database.getFields()) {
      if (field > DatabaseTypes.MAX_ID || !entry.hasField(field)) continue;
      text.append(text.length() == 0 ? "" : ", ").append(entry.getFieldValue(field, null));
    }
    return text.toString();
  }

  protected String getResolveString(DatabaseEntry remoteEntry, DatabaseEntry localEntry) {
    return (
      "A record has changed on both sides.\n\nLocal: " +
      getDisplayString(localEntry) +
      "\nRemote: " +
      getDisplayString(remoteEntry)
    );
  }

  /** Asks the user, unless a subclass decides. */
  public int resolveConflict(DatabaseEntry remoteEntry, DatabaseEntry localEntry) {
    return ConflictDialog.ask(getResolveString(remoteEntry, localEntry));
  }

  public Handle synchronize() {
    return IoTask.start(handle -> {
      handle.shouldStop |= !synchronize(handle);
      return null;
    });
  }

  public boolean synchronize(Handle handle) throws IOException {
    return synchronize(handle, remote != null && getClass() == Synchronizer.class ? remote : new OneByOne(this));
  }

  /** False if it was stopped or cancelled. Nothing is marked on one side before the other has it, so it can be run again. */
  public boolean synchronize(Handle handle, IRemoteSynchronizer other) throws IOException {
    if (handle == null) handle = new Handle();
    if (batchSize < 1) throw new IllegalArgumentException("The batch size cannot be " + batchSize);
    lastConflictCommand = 0;
    int changed = other.countUnsynchronizedEntries();
    int gone = dontSynchronizeDeletedItems ? 0 : other.countDeletedEntries();
    if (dontSyncJustDebug) {
      System.out.println(
        "Would take " +
          changed +
          " records and " +
          gone +
          " deletions, and send " +
          countUnsynchronizedEntries() +
          " and " +
          countDeletedEntries() +
          "."
      );
      return true;
    }
    Set<Long> postponed = new HashSet<>();
    if (!takeChanges(handle, other, changed, postponed) || !takeDeletions(handle, other, gone)) return false;
    return (
      remoteToLocalOnly ||
      (sendChanges(handle, other, postponed) && (dontSynchronizeDeletedItems || sendDeletions(handle, other)))
    );
  }

  private static boolean goesOn(Handle handle, String doing, int done, int all) {
    handle.doing = doing;
    handle.setProgress((float) done / all);
    return !handle.shouldStop;
  }

  private boolean takeChanges(Handle handle, IRemoteSynchronizer other, int all, Set<Long> postponed)
    throws IOException {
    for (int first = 0; first < all; first += batchSize) {
      if (!goesOn(handle, "Receiving records", first, all)) return false;
      Vector batch = other.getUnsynchronizedEntries(first, Math.min(batchSize, all - first));
      IntArray settled = new IntArray();
      for (int i = 0; i < batch.size(); i++) {
        DatabaseEntry theirs = decode(batch.get(i));
        DatabaseEntry ours = find(getOID(theirs));
        int answer = ours == null || hasFlag(ours) || isAlike(ours, theirs) ? REMOTE_TO_LOCAL : resolve(theirs, ours);
        if (answer == CANCELLED) return false;
        if (answer == RESOLVE_LATER) postponed.add(getOID(theirs));
        else settled.add(first + i);
        if (answer != REMOTE_TO_LOCAL) continue;
        // A change there outweighs a deletion here, which would otherwise go on to erase the record there.
        if (ours == null && !dontSynchronizeDeletedItems && !remoteToLocalOnly) eraseDeleted(getOID(theirs));
        addOrReplace(theirs, byOid);
      }
      other.markAsSynchronized(settled.toIntArray(), 0, settled.length);
    }
    return true;
  }

  private static boolean isAlike(DatabaseEntry one, DatabaseEntry two) {
    return Arrays.equals(one.encode(), two.encode());
  }

  private int resolve(DatabaseEntry theirs, DatabaseEntry ours) {
    if ((lastConflictCommand & ALWAYS) == 0) lastConflictCommand = resolveConflict(theirs, ours);
    return lastConflictCommand & ~ALWAYS;
  }

  private boolean takeDeletions(Handle handle, IRemoteSynchronizer other, int all) throws IOException {
    for (int first = 0; first < all; first += batchSize) {
      if (!goesOn(handle, "Receiving deletions", first, all)) return false;
      long[] oids = other.getDeletedEntries(first, Math.min(batchSize, all - first));
      eraseEntries(oids, 0, oids.length);
      int[] indexes = new int[oids.length];
      Utils.getIntSequence(indexes, first);
      other.eraseDeleted(indexes, 0, indexes.length);
    }
    return true;
  }

  private boolean sendChanges(Handle handle, IRemoteSynchronizer other, Set<Long> postponed) throws IOException {
    for (int first = 0, all = countUnsynchronizedEntries(); first < all; first += batchSize) {
      if (!goesOn(handle, "Sending records", first, all)) return false;
      Vector batch = new Vector();
      IntArray sent = new IntArray();
      for (int i = first; i < all && i - first < batchSize; i++) {
        if (postponed.contains(unsynchronized[i])) continue;
        batch.addAll(getUnsynchronizedEntries(i, 1));
        sent.add(i);
      }
      other.addEntries(batch);
      markAsSynchronized(sent.data, 0, sent.length);
    }
    return true;
  }

  private boolean sendDeletions(Handle handle, IRemoteSynchronizer other) throws IOException {
    for (int first = 0, all = countDeletedEntries(); first < all; first += batchSize) {
      if (!goesOn(handle, "Sending deletions", first, all)) return false;
      long[] oids = getDeletedEntries(first, batchSize);
      other.eraseEntries(oids, 0, oids.length);
      for (long oid : oids) eraseDeleted(oid);
    }
    return true;
  }
}
