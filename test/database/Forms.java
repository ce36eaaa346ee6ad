import eve.database.*;
import eve.ui.Application;
import eve.ui.advanced.database.*;

/** Shows a database with every type of field and no data objects, and prints its records once the user is done. */
public class Forms implements DatabaseTypes {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    Database db = DatabaseManager.openDatabase(null, "forms", "rw");
    String[] names = "count big done name weight bytes seen price day hour stamp object date time".split(" ");
    for (int type : new int[] {
      STRING,
      INTEGER,
      BOOLEAN,
      PLAIN_DATE,
      DECIMAL,
      TIME,
      BYTE_ARRAY,
      LONG,
      DOUBLE,
      DATE_TIME,
      DATE,
      TIMESTAMP,
      JAVA_OBJECT,
      PLAIN_TIME,
    })
      db.addField(names[type - 1], type);
    db.addSort("By Name", SORT_IGNORE_CASE, "name,count,done,date");
    for (String name : "Grace Ada Alan".split(" ")) {
      DatabaseEntry entry = db.getNewData();
      entry.setField(1, name);
      entry.setField(2, 10 * name.length());
      if (name.equals("Ada")) entry.setFieldValues(
        new int[] { 3, 4, 5, 6, 7 },
        new Object[] {
          true,
          new eve.data.PlainDate(10, 12, 1815),
          "2.50",
          new eve.sys.TimeOfDay(9, 30, 0),
          new byte[3],
        }
      );
      entry.save();
    }
    new DatabaseTester(db).execute();
    FoundEntries all = db.getEntries(1);
    for (int i = 0; i < all.size(); i++) System.out.println(
      all.get(i).getField(1, "") +
        " " +
        all.get(i).getField(2, -1) +
        " " +
        all.get(i).getField(5, java.math.BigDecimal.ZERO)
    );
    System.out.println(all.get(0).getFieldValue(4, null));
    System.out.println(db.getIndexes().length + " indexes");
    Application.exit(0);
  }
}
