import eve.database.*;
import eve.io.*;
import eve.util.ByteArray;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.*;

/** Opens a database as a kill at every write would leave it, or as random damage would. */
public class Mishaps {

  /** A file in memory that keeps what it held after each write, and halfway through each that is not within one page. */
  static class Recorded extends File {

    final ByteArray bytes;
    final List<byte[]> moments = new ArrayList<>();

    Recorded(String name, byte[] content) {
      super(name);
      bytes = new ByteArray(content.clone());
    }

    public boolean exists() {
      return true;
    }

    public RandomStream toRandomStream(String mode) {
      return new ByteArrayRandomStream(bytes, mode) {
        public void write(byte[] source, int start, int length) throws IOException {
          int first = (int) Math.min(length, 512 - (getPosition() % 512));
          super.write(source, start, first);
          moments.add(bytes.toBytes());
          if (first == length) return;
          super.write(source, start + first, length - first);
          moments.add(bytes.toBytes());
        }
      };
    }
  }

  static int opened;

  static Database open(byte[] content, String mode) throws IOException {
    return DatabaseManager.getDefaultDatabaseMaker().openDatabase(new Recorded("moment" + opened++, content), mode);
  }

  /** The original cannot finish a commit of ours, so we do that, and nothing else. */
  static byte[] finished(byte[] moment) throws IOException {
    Recorded file = new Recorded("moment" + opened++, moment);
    DatabaseManager.getDefaultDatabaseMaker().openDatabase(file, "rw");
    return file.bytes.toBytes();
  }

  static void kills(byte[] start) throws Exception {
    Recorded file = new Recorded("live", start);
    Database db = DatabaseManager.getDefaultDatabaseMaker().openDatabase(file, "rw");
    FoundEntries byKey = db.getEntries(1);
    Random random = new Random(3);
    PrintStream silent = new PrintStream(new ByteArrayOutputStream());
    int moments = 0,
      kept = 0;
    for (int step = 0; step <= 120; step++) {
      Object before = Workload.versions(byKey);
      if (step < 120) Workload.step(db, byKey, random, silent);
      else db.close();
      Object after = step < 120 ? Workload.versions(byKey) : before;
      for (byte[] moment : file.moments) {
        if (step < 12 || step == 120) Files.write(Paths.get("killed" + kept++ + ".db"), finished(moment));
        Database survivor = open(moment, ++moments % 2 == 0 ? "r" : "rw");
        Object found = Workload.versions(survivor.getEntries(1));
        if (!found.equals(before) && !found.equals(after)) throw new AssertionError("step " + step + " left " + found);
        if (survivor.isOpenForReadWrite()) Workload.step(survivor, survivor.getEntries(1), new Random(moments), silent);
        survivor.close();
      }
      file.moments.clear();
    }
    System.out.println(moments + " moments");
  }

  static void survivors() throws Exception {
    for (int n = 0; Files.exists(Paths.get("killed" + n + ".db")); n++) {
      Files.write(Paths.get("copy.db"), Files.readAllBytes(Paths.get("killed" + n + ".db")));
      Database db = DatabaseManager.openDatabase(null, "copy", "rw");
      System.out.println(Workload.state(db));
      db.close();
    }
  }

  static void readAll(Database db) throws IOException {
    if (!db.usePassword(null) && !db.usePassword("open sesame")) throw new IOException(
      "The database needs another password"
    );
    for (int sort : db.getSorts()) db.getEntries(sort);
    for (IndexEntry index : db.getIndexes()) db.getFoundEntries(null, index.name);
    FoundEntries all = db.getEntries();
    for (int i = 0; i < all.size(); i++) {
      try {
        for (int field : db.getFields()) all.get(i).getFieldValue(field, null);
      } catch (DatabaseIOException e) {
        throw e.toIOException();
      }
    }
    for (long oid : db.getDeletedEntries()) db.getTimeOfDeletion(oid, null);
    if (db.isOpenForReadWrite()) db.getNewData().save();
    db.close();
  }

  static void damage(int runs, String... names) throws Exception {
    Random random = new Random(11);
    Set<String> causes = new TreeSet<>();
    for (int run = 0; run < runs; run++) {
      byte[] bytes = Files.readAllBytes(Paths.get(names[run % names.length]));
      if (random.nextInt(8) == 0) bytes = Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length));
      for (int n = 1 + random.nextInt(3); n > 0; n--) {
        int at = random.nextInt(bytes.length);
        // Lengths and links are at the start of a block, and in the header.
        if (random.nextBoolean()) at = Math.min(
          (random.nextInt(6) == 0 ? 0xf0 : at & ~15) + random.nextInt(16),
          bytes.length - 1
        );
        bytes[at] = (byte) (
          random.nextBoolean() ? random.nextInt() : new int[] { 0, -1, 0x7f, bytes[at] + 1 }[random.nextInt(4)]
        );
      }
      try {
        readAll(open(bytes, run % 3 == 0 ? "rw" : "r"));
      } catch (IOException e) {
        causes.add(String.valueOf(e.getMessage()).replaceAll("-?\\d+", "N"));
      } catch (RuntimeException e) {
        throw new AssertionError("run " + run, e);
      }
    }
    for (String cause : causes) System.out.println(cause);
  }

  public static void main(String[] args) throws Exception {
    eve.sys.Vm.startEve(args);
    Workload.exitOnFailure();
    if (args[0].equals("kills")) kills(Files.readAllBytes(Paths.get("work.db")));
    else if (args[0].equals("survivors")) survivors();
    else damage(Integer.parseInt(args[1]), Arrays.copyOfRange(args, 2, args.length));
    System.exit(0);
  }
}
