import eve.database.*;
import eve.sys.*;
import eve.util.*;

/** Prints the databases in recorded/, which the original wrote. The text beside each is what it printed of it. */
public class Recorded implements DatabaseTypes {

  public static class Contact {

    public String name = "";
    public int age;
    public boolean active;
  }

  public static void main(String[] args) throws Exception {
    types();
    sorts();
    objects();
    encrypted();
    sync();
    System.exit(0);
  }

  static void types() throws Exception {
    Database db = DatabaseManager.openDatabase(null, "types", "r");
    schema(db);
    rows(db, db.getEntries());
    db.close();
  }

  static void sorts() throws Exception {
    Database db = DatabaseManager.openDatabase(null, "sorts", "r");
    schema(db);
    IndexEntry[] x = db.getIndexes();
    for (int i = 0; i < x.length; i++) p("index " + x[i].name + " sort " + x[i].sortID);
    int[] s = db.getSorts();
    for (int i = 0; i < s.length; i++) {
      p("by " + db.getSortName(s[i]));
      rows(db, db.getEntries(s[i]));
    }
    FoundEntries all = db.getEntries(db.findSort("nocase"));
    p("findFirst bob " + all.findFirst(null, "bob", false));
    p("bo* " + all.findFirst(null, "bo*", true) + ".." + all.findLast(null, "bo*", true));
    db.close();
  }

  static void objects() throws Exception {
    Database db = DatabaseManager.openDatabase(null, "objects", "r");
    FoundEntries all = db.getEntries(db.findSort("By Name"));
    for (int r = 0; r < all.size(); r++) {
      Contact c = (Contact) all.getData(r, new Contact());
      System.out.println(c.name + " " + c.age + " " + c.active);
    }
    db.close();
  }

  static void encrypted() throws Exception {
    Database db = DatabaseManager.openDatabase(null, "encrypted", "r");
    try {
      rows(db, db.getEntries());
    } catch (Exception x) {
      p("no password: " + x.getClass().getName());
    }
    p("wrong password " + db.usePassword("nope"));
    p("right password " + db.usePassword("open sesame"));
    schema(db);
    rows(db, db.getEntries(db.findSort("site")));
    db.close();
  }

  static void sync() throws Exception {
    Database db = DatabaseManager.openDatabase(null, "sync", "r");
    schema(db);
    p("identifier " + db.getIdentifier());
    p("synchronized with 77 at " + time(db.getSynchronizedTime(77)));
    FoundEntries all = db.getEntries(db.findSort("name"));
    rows(db, all);
    for (int r = 0; r < all.size(); r++) {
      DatabaseEntry e = all.get(r);
      p(
        "special " +
          r +
          " oid " +
          value(e, OID_FIELD, LONG) +
          " flags " +
          Integer.toHexString(e.getField(FLAGS_FIELD, 0)) +
          " created " +
          value(e, CREATED_FIELD, DATE_TIME) +
          " modified " +
          value(e, MODIFIED_FIELD, DATE_TIME) +
          " by " +
          value(e, MODIFIED_BY_FIELD, INTEGER)
      );
    }
    long[] dead = db.getDeletedEntries();
    p("deleted " + db.countDeletedEntries());
    for (int i = 0; i < dead.length; i++) p(
      "tombstone " + dead[i] + " at " + time(db.getTimeOfDeletion(dead[i], new Time()))
    );
    db.close();
  }

  static void p(String s) {
    StringBuffer b = new StringBuffer();
    for (int i = 0; i < s.length(); i++) {
      char c = s.charAt(i);
      if (c < 32 || c > 126) b.append("\\u" + Integer.toHexString(0x10000 | c).substring(1));
      else b.append(c);
    }
    System.out.println(b);
  }

  static String hex(byte[] a) {
    StringBuffer b = new StringBuffer();
    for (int i = 0; i < a.length; i++) b.append(Integer.toHexString(0x100 | (a[i] & 255)).substring(1));
    return b.toString();
  }

  static String time(Time t) {
    return t == null
      ? "null"
      : t.year + "-" + t.month + "-" + t.day + " " + t.hour + ":" + t.minute + ":" + t.second + "." + t.millis;
  }

  static String value(DatabaseEntry e, int id, int type) {
    if (!e.hasField(id)) return "(unset)";
    switch (type) {
      case INTEGER:
        return "" + e.getField(id, 0);
      case LONG:
        return "" + e.getField(id, 0L);
      case BOOLEAN:
        return "" + e.getField(id, false);
      case DOUBLE:
        return "" + e.getField(id, 0.0);
      case STRING:
        String s = e.getField(id, (String) null);
        return s != null && s.length() > 80 ? s.length() + " chars, hash " + s.hashCode() : "'" + s + "'";
      case BYTE_ARRAY:
        return hex(e.getFieldBytes(id));
      case DATE_TIME:
        return time(e.getField(id, new Time()));
      case TIMESTAMP:
        return time(e.getField(id, new TimeStamp()));
      case DATE:
        Time d = e.getField(id, new DayOfYear());
        return d.year + "-" + d.month + "-" + d.day;
      case TIME:
        Time t = e.getField(id, new TimeOfDay());
        return t.hour + ":" + t.minute + ":" + t.second + "." + t.millis;
      case DECIMAL:
        return "" + e.getField(id, new java.math.BigDecimal("0"));
      case JAVA_OBJECT:
        return "" + e.getObjectField(id, null);
      default:
        return "" + e.getFieldValue(id, null).toJavaWrapper();
    }
  }

  static void schema(Database db) throws Exception {
    int[] f = db.getFields();
    for (int i = 0; i < f.length; i++) p(
      "field " +
        f[i] +
        " " +
        db.getFieldName(f[i]) +
        " type " +
        db.getFieldType(f[i]) +
        " header " +
        db.getFieldHeader(f[i])
    );
    int[] s = db.getSorts();
    for (int i = 0; i < s.length; i++) p(
      "sort " +
        s[i] +
        " " +
        db.getSortName(s[i]) +
        " options " +
        db.getSortOptions(s[i]) +
        " fields " +
        java.util.Arrays.toString(db.getSortFields(s[i])) +
        " indexed " +
        db.isIndexedBy(s[i])
    );
    p("count " + db.getEntriesCount());
  }

  static void rows(Database db, FoundEntries all) throws Exception {
    int[] f = db.getFields();
    for (int r = 0; r < all.size(); r++) {
      DatabaseEntry e = all.get(r);
      String line = "row " + r;
      for (int i = 0; i < f.length; i++) {
        String v;
        try {
          v = value(e, f[i], db.getFieldType(f[i]));
        } catch (RuntimeException x) {
          v = x.getClass().getName();
        }
        line += " | " + db.getFieldName(f[i]) + "=" + v;
      }
      p(line);
    }
  }
}
