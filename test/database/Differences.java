import eve.database.*;
import eve.sys.*;
import eve.util.*;
import java.io.*;

/** Where the original fails, or has nothing to compare with. Each line ends in true. */
public class Differences implements DatabaseTypes {

  static Database named(String name) throws IOException {
    Database db = DatabaseManager.openDatabase(null, name, "rw");
    if (db.findField("name") == 0) db.addSort("name", 0, db.addField("name", STRING));
    return db;
  }

  static DatabaseEntry add(Database db, String name) throws IOException {
    DatabaseEntry entry = db.getNewData();
    entry.setField(1, name);
    entry.save();
    return entry;
  }

  static String names(Database db) throws IOException {
    String names = "";
    FoundEntries all = db.getEntries(1);
    for (int i = 0; i < all.size(); i++) names += all.get(i).getField(1, "");
    return names;
  }

  static void check(String claim, boolean holds) {
    System.out.println(claim + ": " + holds);
  }

  public static void main(String[] args) throws Exception {
    Database db = named("faults");
    String text = new String(new char[70_000]).replace('\0', '\u00e9');
    DatabaseEntry entry = add(db, text);
    entry.setField(db.addField("bytes", BYTE_ARRAY), new byte[] { 1, 2 });
    entry.setObjectField(db.addField("object", JAVA_OBJECT), new eve.math.BigInteger("300"));
    entry.save();
    db.save();
    db.indexBy(1);
    db.close();
    db = DatabaseManager.openDatabase(null, "faults", "r");
    check("a long text comes back", names(db).equals(text));
    check("bytes come back", db.getEntries().get(0).getFieldBytes(2)[1] == 2);
    check(
      "a number as an object comes back",
      String.valueOf(db.getEntries().get(0).getObjectField(3, null)).equals("300")
    );
    check("an index added after save stays", db.isIndexedBy(1));

    Database one = named("shared"),
      two = named("shared");
    add(one, "a");
    add(two, "b");
    one.close();
    add(two, "c");
    two.close();
    Database reader = DatabaseManager.openDatabase(null, "shared", "r");
    check("two handles in one program share the file", names(reader).equals("abc"));
    add((one = named("shared")), "d");
    one.close();
    check("a reader sees later changes", names(reader).equals("abcd"));
    ByteArray encoded = new EntrySelector(reader, "b*", 1, true).encode(null, null);
    EntrySelector decoded = new EntrySelector(reader, "z", 1, false);
    decoded.decode(reader, encoded.data, 0, null);
    check("a selector survives as bytes", reader.getEntries(1).findAll(null, decoded, null).toString().equals("[1]"));

    one = named("shared");
    try (RandomAccessFile other = new RandomAccessFile("shared.db", "rw")) {
      other.seek(0xef);
      other.write(other.read() ^ 0x55);
    }
    try {
      add(one, "e");
      check("a writer that takes no lock is noticed", false);
    } catch (IOException e) {
      check("a writer that takes no lock is noticed", e.getMessage().startsWith("Another program has changed"));
    }

    DatabaseMaker maker = DatabaseManager.getDefaultDatabaseMaker();
    eve.io.File inMemory = new eve.io.FakeFileSystem().getFile().getNew("/a.db");
    maker.openDatabase(inMemory, "rw").getNewData().save();
    long inAnother = maker.openDatabase(new eve.io.FakeFileSystem().getFile().getNew("/a.db"), "rw").getEntriesCount();
    check(
      "a database can be in any file system",
      maker.openDatabase(inMemory, "r").getEntriesCount() == 1 && inAnother == 0
    );

    db = named("growing");
    for (int size = 1; size < 600; size++) {
      entry = size == 1 ? db.getNewData() : entry;
      entry.setField(1, text.substring(0, size * 8));
      entry.save();
    }
    db.close();
    check("freed space is joined and used again", new File("growing.db").length() < 1_000_000);

    Database here = named("here"),
      there = named("there");
    add(here, "old");
    here.enableSynchronization(0);
    there.enableSynchronization(0);
    add(there, "far");
    java.net.ServerSocket server = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress());
    java.net.Socket near = new java.net.Socket(server.getInetAddress(), server.getLocalPort()),
      far = server.accept();
    new Synchronizer(there).actAsRemote(far.getInputStream(), far.getOutputStream());
    Synchronizer leader = new Synchronizer(here);
    leader.getRemoteProxy(near.getInputStream(), near.getOutputStream());
    leader.synchronize().waitUntilStopped();
    check("records cross a connection", names(here).equals("farold") && names(there).equals("farold"));
    here.getEntries(1).delete(0);
    there.getEntries(1).get(0).save();
    leader.synchronize(new Handle());
    check("a change outweighs a deletion on both sides", names(here).equals("farold") && names(there).equals("farold"));
    leader.close();
    System.exit(0);
  }
}
