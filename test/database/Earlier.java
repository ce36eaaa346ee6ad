import eve.database.*;
import eve.sys.Time;
import eve.util.TextEncoder;
import java.util.Vector;

/** Uses only what evemaker's first database had. That version wrote earlier/*.db with "write", and printed earlier/expected.txt. */
public class Earlier {

  public static class Thing {

    public String name = "",
      note = "";
    public int count;
    public long big;
    public double weight;
    public float ratio;
    public short small;
    public byte tiny;
    public char letter = 'x';
    public boolean on;
    public Integer boxed = 1;
    public int[] numbers = {};
    public byte[] bytes = {};
    public Vector list = new Vector();
    public StringBuffer buffer = new StringBuffer();
    public Time when = new Time(1, 1, 2000);
    public eve.math.Decimal price = new eve.math.Decimal("0");
    public eve.fx.Point at = new eve.fx.Point();
  }

  static Thing thing(int n) {
    Thing thing = new Thing();
    thing.name = new String[] { "pear", "apple & \u00e9\u20ac=\n%", "", "fig" }[n % 4] + n;
    while (n == 1 && thing.note.length() < 70_000) thing.note += thing.note + "long ";
    thing.count = -n;
    thing.big = Long.MAX_VALUE - n;
    thing.weight = n / 3.0;
    thing.ratio = n / 7f;
    thing.small = (short) (n * 1000);
    thing.tiny = (byte) -n;
    thing.letter += n;
    thing.on = n % 2 == 0;
    thing.boxed = n;
    thing.numbers = new int[] { n, 2 };
    thing.bytes = new byte[] { (byte) n, -1 };
    thing.list.add("item" + n);
    thing.buffer.append("b" + n);
    thing.when = new Time(n + 1, 2, 2003);
    thing.price = new eve.math.Decimal(n + ".50");
    thing.at.x = n;
    return thing;
  }

  static void print(Database db) throws Exception {
    for (int sort : new int[] { 0, db.findSort("by count"), db.findSort("five") }) {
      FoundEntries all = db.getEntries(sort);
      for (int i = 0; i < all.size(); i++) {
        Thing thing = (Thing) all.getData(i);
        thing.note = thing.note.length() + ":" + thing.note.hashCode();
        String line = "";
        for (int field : db.getFields())
          line += " " + TextEncoder.toString(Thing.class.getField(db.getFieldName(field)), thing, null);
        System.out.println(eve.net.URL.encodeURL(sort == 0 ? line : thing.name, true));
      }
    }
    EntrySelector selector = new EntrySelector(
      db,
      new Object[] { "*P?E*", null },
      new int[] { db.findField("name"), db.findField("on") },
      true
    );
    FoundEntries byCount = db.getEntries(db.findSort("by count"));
    System.out.println(
      selector.toObjectFinder().lookingFor(thing(1)) +
        " " +
        selector.toObjectFinder().lookingFor(thing(3)) +
        " " +
        byCount.findFirst(null, "-1", false) +
        " " +
        byCount.findFirst(null, thing(3), false)
    );
  }

  public static void main(String[] args) throws Exception {
    for (String name : new String[] { "things", "dotted.dat" }) {
      Database db = DatabaseManager.openDatabase(null, name, args[0].equals("r") ? "r" : "rw", null);
      if (args[0].equals("write")) {
        db.setFields(new Thing());
        db.setFields(new Thing());
        db.addSort("by count", 0, "count");
        db.addSort("five", 0, "on,on,on,on,count");
        for (int n = 0; n < (name.equals("things") ? 4 : 1); n++) db.getEntries().addData(thing(n));
      }
      print(db);
      db.close();
    }
    System.exit(0);
  }
}
