import eve.database.*;
import eve.sys.Vm;
import java.util.Random;

/** Adds 100,000 records, opens the file again, sorts it two ways and searches it. Prints a checksum of what it found. */
public class Records implements DatabaseTypes {

  static final int COUNT = 100_000;

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    Database db = DatabaseManager.openDatabase(null, "records", "rw");
    int name = db.addField("name", STRING),
      id = db.addField("id", INTEGER),
      price = db.addField("price", DOUBLE);
    int byName = db.addSort("name", SORT_IGNORE_CASE, name, id, 0, 0),
      byPrice = db.addSort("price", 0, price, id, 0, 0);
    if (args[0].equals("indexed")) db.indexBy(byName);
    db.save();
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      DatabaseEntry entry = db.getNewData();
      entry.setField(name, "Name " + random.nextInt(COUNT));
      entry.setField(id, i);
      entry.setField(price, random.nextInt(10_000) / 100.0);
      entry.save();
    }
    db.close();

    db = DatabaseManager.openDatabase(null, "records", "r");
    FoundEntries names = db.getEntries(byName),
      prices = db.getEntries(byPrice);
    int sum = 0;
    for (int i = 0; i < COUNT; i += 100) sum = sum * 31 + prices.get(i).getField(id, 0);
    for (int i = 0; i < 10_000; i++) sum = sum * 31 + names.findFirst(null, "name " + random.nextInt(COUNT), false);
    sum += names.filterAll(null, entry -> ((DatabaseEntry) entry).getField(price, 0.0) > 99, null).length;
    db.close();
    System.out.println(sum);
    System.exit(0);
  }
}
