import eve.database.*;
import eve.sys.*;
import eve.util.*;
import java.io.*;
import java.util.*;

/**
 * Changes a database at random, on either library. It prints the state that it finds, and after "edit SEED STEPS" the one
 * that it leaves. "leave" does not close it, "log" also prints each step, and "hold" then keeps the file open. A record's text follows from its key and version, so every record checks itself.
 */
public class Workload implements DatabaseTypes {

  static final int KEY = 1,
    VERSION = 2,
    TEXT = 3,
    NUMBER = 4;
  static final String[] STARTS = { "a", "B", "\u00e9", "\u00c9", "\u0416", "_", "z\0", "\ud83d\ude00" };

  public static class Backwards extends EntryComparer {

    public Backwards() {
      compareAsDatabaseEntries = true;
    }

    protected int compareEntries(Object one, Object two) {
      return ((DatabaseEntry) two).getField(KEY, 0) - ((DatabaseEntry) one).getField(KEY, 0);
    }
  }

  static String textOf(int key, int version) {
    Random random = new Random(key * 1000003L + version);
    StringBuilder text = new StringBuilder();
    for (int n = 1 + random.nextInt(random.nextInt(20) == 0 ? 3000 : 30); n > 0; n--) text.append(
      STARTS[random.nextInt(STARTS.length)]
    );
    return text.toString();
  }

  static Database open(String mode) throws IOException {
    boolean isNew = !DatabaseManager.databaseExists(null, "work");
    Database db = DatabaseManager.openDatabase(null, "work", mode);
    if (!isNew) {
      if (Boolean.getBoolean("secret") && !db.usePassword("s\u00e9same")) throw new IOException("wrong password");
      return db;
    }
    if (Boolean.getBoolean("secret")) db.setPassword("s\u00e9same");
    db.addField("key", INTEGER);
    db.addField("version", INTEGER);
    db.addField("t\u00e9xt", STRING);
    db.addField("number", DOUBLE);
    db.indexBy(db.addSort("key", 0, KEY));
    db.indexBy(db.addSort("text", SORT_IGNORE_CASE, TEXT, KEY, 0, 0));
    db.indexBy(db.addSort("number", SORT_UNKNOWN_IS_LESS_THAN_KNOWN, NUMBER, KEY, 0, 0));
    db.indexBy(null, Backwards.class, "backwards");
    db.enableSynchronization(Database.SYNC_STORE_MODIFICATION_DATE);
    db.save();
    return db;
  }

  /** Does one thing, and says what it is about to do before it does it. */
  static void step(Database db, FoundEntries byKey, Random random, PrintStream log) throws IOException {
    int choice = random.nextInt(20);
    int index = byKey.size() == 0 || choice < 9 ? -1 : random.nextInt(byKey.size());
    DatabaseEntry entry = index < 0 ? db.getNewData() : byKey.get(index);
    int key =
      index >= 0 ? entry.getField(KEY, 0) : byKey.size() == 0 ? 1 : byKey.get(byKey.size() - 1).getField(KEY, 0) + 1;
    int version = choice < 15 || index < 0 ? entry.getField(VERSION, 0) + 1 : 0;
    log.println(key + " " + version);
    if (version == 0) {
      if (choice < 18) byKey.delete(index);
      else byKey.erase(index);
      return;
    }
    entry.setField(KEY, key);
    entry.setField(VERSION, version);
    entry.setField(TEXT, textOf(key, version));
    if (key % 5 != 0) entry.setField(NUMBER, ((key * version) % 7) - 3.5);
    if (index < 0) byKey.add(entry);
    else byKey.set(index, entry);
    if (random.nextInt(30) == 0) replaceNote(db, textOf(key, random.nextInt(9)));
    if (random.nextInt(40) == 0 && db.countDeletedEntries() > 0) db.eraseDeletedEntry(
      db.getDeletedEntries()[random.nextInt(db.countDeletedEntries())]
    );
    if (random.nextInt(60) == 0) {
      db.removeField(db.findField("extra"));
      db.setFieldHeader(db.addField("extra", LONG), textOf(key, 0));
      db.save();
    }
  }

  static void replaceNote(Database db, String text) throws IOException {
    try (OutputStream out = db.openStreamForReplacing("note")) {
      out.write((text + text.hashCode()).getBytes("UTF-8"));
    }
  }

  static TreeMap<Integer, Integer> versions(FoundEntries all) throws IOException {
    TreeMap<Integer, Integer> versions = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      DatabaseEntry entry = all.get(i);
      int key = entry.getField(KEY, 0),
        version = entry.getField(VERSION, 0);
      if (versions.put(key, version) != null) throw new AssertionError("twice: " + key);
      if (!textOf(key, version).equals(entry.getField(TEXT, ""))) throw new AssertionError("spoilt: " + key);
    }
    return versions;
  }

  static String state(Database db) throws IOException {
    String state = db.getEntriesCount() + " " + versions(db.getEntries()).toString().hashCode();
    for (IndexEntry index : db.getIndexes()) {
      FoundEntries all = db.getFoundEntries(null, index.name);
      int order = 0;
      for (int i = 0; i < all.size(); i++) order = order * 31 + all.get(i).getField(KEY, 0);
      state += " " + index.name + "=" + order;
    }
    int note = 0;
    if (db.getStreamLength("note") > 0) {
      InputStream in = db.openStreamForReading("note");
      for (int b; (b = in.read()) >= 0; ) note = note * 31 + b;
    }
    return (
      state +
      " note=" +
      note +
      " deleted=" +
      Arrays.hashCode(db.getDeletedEntries()) +
      " " +
      db.findField("extra") +
      ":" +
      String.valueOf(db.getFieldHeader(db.findField("extra"))).hashCode()
    );
  }

  /** The original's threads would keep the program running. */
  static void exitOnFailure() {
    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
      failure.printStackTrace();
      System.exit(1);
    });
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    exitOnFailure();
    Database db = open(args[0].equals("show") || args[0].equals("list") ? "r" : "rw");
    System.out.println(args[0].equals("list") ? versions(db.getEntries(1)) : state(db));
    if (args.length > 1) {
      Random random = new Random(Integer.parseInt(args[1]));
      FoundEntries byKey = db.getEntries(1);
      PrintStream log = args[0].equals("log") ? System.out : new PrintStream(new ByteArrayOutputStream());
      for (int steps = Integer.parseInt(args[2]); steps > 0; steps--) step(db, byKey, random, log);
      System.out.println(state(db));
      if (args[0].equals("hold")) Thread.sleep(100_000);
    }
    if (!args[0].equals("leave")) db.close();
    System.exit(0);
  }
}
