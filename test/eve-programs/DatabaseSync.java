import eve.database.*;
import eve.sys.*;
import eve.util.*;
import java.io.IOException;
import java.util.*;

/** Synchronisation; metadata; and guarded updates. */
public class DatabaseSync extends Facts implements DatabaseTypes {

  static int files;

  static Database fresh() throws Exception {
    Database db = DatabaseManager.openDatabase(null, "sync" + ++files, "rw");
    db.addSort("name", 0, db.addField("name", STRING));
    db.enableSynchronization(Database.SYNC_STORE_MODIFICATION_DATE | Database.SYNC_STORE_MODIFIED_BY);
    db.save();
    return db;
  }

  static DatabaseEntry add(Database db, String name, long oid) throws Exception {
    DatabaseEntry entry = db.getNewData();
    entry.setField(1, name);
    entry.setField(OID_FIELD, oid);
    entry.setField(FLAGS_FIELD, 0);
    entry.store();
    return entry;
  }

  static DatabaseEntry find(Database db, long oid) throws Exception {
    FoundEntries all = Synchronizer.getByOID(null, db);
    return all.get(Synchronizer.findByOID(all, oid));
  }

  static void rename(Database db, long oid, String name) throws Exception {
    DatabaseEntry entry = find(db, oid);
    entry.setField(1, name);
    entry.save();
  }

  static String text(Database db) throws Exception {
    String text = "";
    FoundEntries all = db.getEntries(1);
    for (int i = 0; i < all.size(); i++) {
      DatabaseEntry entry = all.get(i);
      text +=
        entry.getField(1, "") +
        "/" +
        entry.getField(OID_FIELD, 0L) +
        (entry.getField(FLAGS_FIELD, 0) == 0 ? " " : "s ");
    }
    return text + describe(db.getDeletedEntries());
  }

  static Object synchronize(int answer, int mode) throws Exception {
    Database here = fresh(),
      there = fresh();
    for (int oid = 1; oid <= 7; oid++) add(oid % 2 == 0 ? here : there, "n" + oid, oid);
    Synchronizer first = new Synchronizer(here);
    first.synchronize(new Handle(), new Synchronizer(there));
    String joined = text(here) + "| " + text(there);
    rename(here, 1, "here1");
    rename(there, 2, "there2");
    for (int oid = 3; oid <= 4; oid++) {
      rename(here, oid, "here" + oid);
      rename(there, oid, "there" + oid);
    }
    find(here, 5).delete();
    find(there, 6).delete();
    rename(here, 6, "here6");
    find(there, 7).delete();
    List<String> asked = new ArrayList<>();
    Synchronizer second = new Synchronizer(here) {
      public int resolveConflict(DatabaseEntry one, DatabaseEntry two) {
        asked.add(one.getField(1, "") + " " + two.getField(1, ""));
        return answer;
      }
    };
    second.remoteToLocalOnly = mode == 1;
    second.dontSynchronizeDeletedItems = mode == 2;
    if (mode == 3) second.options = IRemoteSynchronizer.OPTION_SYNCHRONIZE_ALL_ENTRIES;
    if (mode == 4) second.batchSize = 1;
    return all(joined, second.synchronize(new Handle(), new Synchronizer(there)), asked, text(here), text(there));
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    for (int answer : new int[] { 0, 1, 2, 3, Synchronizer.ALWAYS | 2 })
      show("answer " + answer, () -> synchronize(answer, 0));
    for (int mode = 1; mode <= 4; mode++) {
      int chosen = mode;
      show("mode " + mode, () -> synchronize(1, chosen));
    }
    show("by a subclass", () -> {
      Database here = fresh(),
        there = fresh();
      add(here, "ours", 1);
      add(here, "gone there", 4);
      add(here, "gone here", 3).delete();
      add(there, "theirs", 2);
      add(there, "more", 5);
      add(there, "gone there", 4).delete();
      Synchronizer other = new Synchronizer(there);
      return all(
        new Synchronizer(here) {
          public int countRemoteUnsynchronizedEntries() throws IOException {
            return other.countUnsynchronizedEntries();
          }

          public int countRemoteDeletedEntries() throws IOException {
            return other.countDeletedEntries();
          }

          public byte[] getRemoteUnsynchronizedEntry(int index) throws IOException {
            return (byte[]) other.getUnsynchronizedEntries(index, 1).get(0);
          }

          public long getRemoteDeletedEntry(int index) throws IOException {
            return other.getDeletedEntries(index, 1)[0];
          }

          public void markRemoteAsSynchronized(int index) throws IOException {
            other.markAsSynchronized(new int[] { index }, 0, 1);
          }

          public void eraseDeletedOnRemote(int index) throws IOException {
            other.eraseDeleted(new int[] { index }, 0, 1);
          }

          public void eraseEntryOnRemote(long oid) throws IOException {
            other.eraseEntries(new long[] { oid }, 0, 1);
          }

          public void sendEntryToRemote(DatabaseEntry entry) throws IOException {
            other.addEntries(new Vector(Collections.singleton(entry.encode())));
          }
        }.synchronize(new Handle()),
        text(here),
        text(there)
      );
    });
    Database db = fresh();
    add(db, "b", 20);
    add(db, "a", 30);
    add(db, "gone", 40).delete();
    add(db, "gone", 41).delete();
    Synchronizer one = new Synchronizer(db);
    show("defaults", () ->
      all(one.batchSize, one.options, one.syncTime == null, one.getSetOptions(1, 0), one.getSetOptions(0, 1))
    );
    show("unsynchronized", () ->
      all(
        one.countUnsynchronizedEntries(),
        one.getUnsynchronized(null).size(),
        one.getUnsynchronizedEntries(1, 1).get(0),
        one.isSynchronized(find(db, 20)),
        one.countDeletedEntries(),
        one.getDeletedEntries(0, 2)
      )
    );
    show("too many", () -> all(one.getUnsynchronizedEntries(0, 9).size(), one.getDeletedEntries(0, 9)));
    show("remote side", () ->
      all(
        one.countRemoteUnsynchronizedEntries(),
        one.getRemoteUnsynchronizedEntry(0),
        one.countRemoteDeletedEntries(),
        one.getRemoteDeletedEntry(0)
      )
    );
    show("alone", () -> one.synchronize(new Handle()));
    show("no oid", () -> Synchronizer.getOID(db.getNewData()));
    show("absent oid", () -> Synchronizer.findByOID(one.getByOID(null), 99));
    show("tombstone", () -> {
      DatabaseEntry entry = db.getDeletedEntry(40, null);
      return all(
        entry.isADeletedEntry(),
        entry.isSaved(),
        entry.getAssignedFields(),
        entry.getField(OID_FIELD, 0L),
        db.getDeletedSince(new Time(1, 1, 2000)),
        db.getDeletedSince(new Time(1, 1, 2200))
      );
    });
    show("erase", () -> all(db.eraseDeletedEntry(40), db.eraseDeletedEntry(40), db.getDeletedEntries()));
    show("save a new one", () -> {
      DatabaseEntry entry = db.getNewData();
      entry.setField(OID_FIELD, 77L);
      entry.setField(FLAGS_FIELD, FLAG_SYNCHRONIZED | 1);
      entry.setField(MODIFIED_BY_FIELD, 9);
      entry.save();
      return all(
        entry.getField(OID_FIELD, 0L) == 77,
        entry.getField(FLAGS_FIELD, -1),
        entry.getField(MODIFIED_BY_FIELD, -1)
      );
    });
    show("store a new one", () -> {
      DatabaseEntry entry = db.getNewData();
      entry.store();
      return entry.getAssignedFields();
    });
    show("times", () -> {
      db.setSynchronizedTime(5, new Time(1, 2, 2003));
      db.setSynchronizedTime(5, new Time(2, 2, 2003));
      return all(db.getSynchronizedTime(5), db.getSynchronizedTime(6), db.getIdentifier());
    });
    Database plain = DatabaseManager.openDatabase(null, "plain", "rw");
    show("not enabled", () -> new Synchronizer(plain).countUnsynchronizedEntries());

    show("metadata", () -> {
      Object data = plain.getMetaData("m", 10, false);
      plain.writeMetaDataInt(data, 6, 7);
      plain.writeMetaData(data, 0, count(4), 1, 3);
      byte[] read = new byte[10];
      plain.readMetaData(data, 0, read, 0, 10);
      return all(
        read,
        plain.metaDataLength("m"),
        plain.getStreamLength("m"),
        plain.metaDataLength("no"),
        plain.getStreamLength("no"),
        plain.getMetaData("no", 4, true)
      );
    });
    show("beyond", () -> plain.readMetaDataInt(plain.getMetaData("m", 10, true), 400));
    show("streams", () -> {
      for (boolean append : new boolean[] { false, true, false })
        try (java.io.OutputStream out = plain.openStreamForWriting("s", append)) {
          out.write(count(append ? 300 : 3));
          System.out.println(plain.metaDataLength("m"));
        }
      return all(
        plain.getStreamLength("s"),
        plain.openStreamForReading("s").read(new byte[999]),
        plain.openStreamForReading("no").read()
      );
    });
    plain.save();
    plain.close();
    Database again = DatabaseManager.openDatabase(null, "plain", "rw");
    show("reopened", () ->
      all(
        again.metaDataLength("m"),
        again.readMetaDataInt(again.getMetaData("m", 10, true), 6),
        again.metaDataLength("m"),
        again.deleteMetaData("m"),
        again.deleteStream("m")
      )
    );
    show("closed", () -> plain.getEntries().size());

    SafeDBAccess safe = new SafeDBAccess(new eve.io.File("."), "safe", new String[] { "name", "age" });
    java.util.concurrent.Callable<Object> state = () -> {
      String[] names = new java.io.File(".").list((folder, name) -> name.toLowerCase().contains("safe"));
      Arrays.sort(names);
      return all(
        names,
        safe.opened == null ? null : safe.opened.getEntriesCount(),
        safe.openMode,
        safe.isUpdating,
        safe.backupExists()
      );
    };
    show("safe new", () -> all(safe.databaseExists(), safe.dbSize(), state.call()));
    show("safe create", () ->
      all(
        safe.create(new DatabaseSearches.Person()),
        safe.create(new DatabaseSearches.Person()),
        state.call(),
        safe.dbSize() > 0
      )
    );
    show("safe open", () ->
      all(
        safe.open("r").getIndexes(),
        state.call(),
        safe.getView("name").size(),
        safe.getView("name").allInclusive,
        safe.getAnyView().size()
      )
    );
    show("safe no view", () -> safe.getView("no"));
    show("safe update", () -> {
      safe.startUpdate().getNewData().save();
      safe.startUpdate();
      return all(
        state.call(),
        safe.getView("name").size(),
        safe.endUpdate(),
        state.call(),
        safe.endUpdate(),
        state.call(),
        safe.getView("name").size()
      );
    });
    for (boolean flag : new boolean[] { false, true })
      show("safe update " + flag, () -> {
        safe.startUpdate(flag).getNewData().save();
        Object refused = all(safe.close(), safe.open("r"));
        safe.abortUpdate();
        long left = safe.open("r").getEntriesCount();
        safe.startUpdate().getNewData().save();
        safe.endUpdate();
        return all(refused, left);
      });
    show("safe backup", () ->
      all(
        safe.backupNow(),
        state.call(),
        safe.getBackupModifiedTime() != null,
        safe.timeSinceBackup(new Time(1, 1, 2200)) > 0,
        safe.getDatabaseModifiedTime(null) != null
      )
    );
    show("safe memory", () -> {
      ByteArray bytes = safe.copyToMemory(null);
      safe.startUpdate().getNewData().save();
      safe.endUpdate();
      safe.memoryToDB(bytes.data, 0, bytes.length);
      return all(state.call(), safe.close(), safe.close(), safe.open("r").getEntriesCount());
    });
    show("safe interrupted", () -> {
      Database d = safe.startUpdate();
      d.getNewData().save();
      d.close();
      return all(
        new SafeDBAccess(new eve.io.File("."), "safe", new String[0]).open("r").getEntriesCount(),
        new java.io.File(".").list((folder, name) -> name.toLowerCase().contains("safe")).length
      );
    });
    Vm.exit(0);
  }
}
