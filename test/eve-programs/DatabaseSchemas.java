import eve.data.*;
import eve.database.*;
import eve.sys.*;
import eve.util.*;
import java.util.*;

/** Fields, sorts, data objects and the ways of opening a database. */
public class DatabaseSchemas extends Facts implements DatabaseTypes {

  public static class Person extends DataObject {

    public String lastName = "Byron";
    public int age = 36;
    public boolean active = true;
    public double weight = 1.5;
    public Time born = new Time(10, 12, 1815);
    public eve.math.Decimal pay = new eve.math.Decimal("2.50");
    public String _sorts = "By Name$i|lastName,age|By Age|age";
  }

  public static class Headed {

    public String a = "x",
      b = "y",
      c = "z";
    public String _fields = "b,a";
  }

  public static class Positive implements DataValidator {

    public void validateEntry(Database db, DatabaseEntry changed, DatabaseEntry old) {
      if (changed != null && changed.getField(1, 0) < 0) throw new InvalidDataException("negative");
    }
  }

  static int files;

  static Database fresh() throws Exception {
    return DatabaseManager.openDatabase(null, "schema" + ++files, "rw");
  }

  static String schema(Database db) {
    String text = db.getObjectClass() + " ";
    for (int id : db.getFields())
      text += id + ":" + db.getFieldName(id) + ":" + db.getFieldType(id) + ":" + db.getFieldHeader(id) + " ";
    for (int id : db.getSorts())
      text +=
        id +
        ":" +
        db.getSortName(id) +
        ":" +
        db.getSortOptions(id) +
        describe(db.getSortFields(id)) +
        db.isIndexedBy(id) +
        " ";
    return text;
  }

  interface Step {
    void run() throws Exception;
  }

  static void attempt(String label, Step step) {
    show(label, () -> {
      step.run();
      return "done";
    });
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    Database db = fresh();
    show("fields", () -> all(db.addField("name", STRING), db.addField("age", INTEGER), db.addField("when", DATE_TIME)));
    show("same name", () -> db.addField("name", LONG));
    show("type 0", () -> db.addField("bad0", 0));
    show("find", () -> all(db.findField("age"), db.findField("AGE"), db.findField("no"), db.findFields("age,name")));
    show("find spaced", () -> db.findFields("age, name"));
    show("find absent", () -> db.findFields(new String[] { "age", "no" }));
    show("absent name", () -> db.getFieldName(99));
    show("absent type", () -> db.getFieldType(99));
    show("absent header", () -> all(db.getFieldHeader(99), db.setFieldHeader(99, "x"), db.setFieldHeader(1, "x")));
    show("special", () -> all(db.getFieldName(OID_FIELD), db.getFieldType(OID_FIELD), db.findField("EntryOID")));
    attempt("bad special", () -> db.addSpecialField(5));
    show("sorts", () -> all(db.addSort("a", 2, 1), db.addSort("b", 4, "age,name"), db.addSort("c", 8, 3, 1, 0, 0)));
    show("same sort", () -> db.addSort("a", 0, 2));
    show("sort of no field", () -> db.addSort("d", 0, 99));
    show("sort of no name", () -> db.addSort("e", 0, "no"));
    show("sort of nothing", () -> db.addSort("g", 0, 0));
    show("find sort", () -> all(db.findSort("B"), db.findSort("no")));
    show("absent sort name", () -> db.getSortName(99));
    show("absent sort fields", () -> db.getSortFields(99));
    show("absent sort options", () -> db.getSortOptions(99));
    show("criteria", () -> all(db.toCriteria(1), db.toCriteria(2), db.toCriteria(3)));
    show("absent criteria", () -> db.toCriteria(99));
    show("criteria 0", () -> db.toCriteria(0));
    show("absent entries", () -> db.getEntries(99).size());
    show("schema", () -> schema(db));
    show("options", () -> all(db.setOptions(1, 0), db.setOptions(0, 0), db.setOptions(0, 1)));
    show("collator", () -> all(db.getLocale() != null, db.getStringCollator() != null));
    show("no class", () -> db.getNewDataObject());
    show("instance", () -> db.isInstanceOfDataObject("x"));
    show("state", () -> {
      long state = db.getCurrentState();
      boolean before = db.hasChangedSince(state);
      db.change();
      return all(before, db.hasChangedSince(state));
    });
    show("index", () -> {
      db.indexBy(null, 2, "two");
      db.indexBy(1);
      IndexEntry first = db.getIndexes()[0];
      return all(db.getIndexes(), first.sortID, first.hasCustomComparer(), first.getCustomComparerClass());
    });
    show("index again", () -> all(db.indexBy(null, 2, "two"), db.indexBy(null, 2, "other"), db.getIndexes()));
    show("index name taken", () -> all(db.indexBy(null, 3, "two"), db.getIndexes()));
    attempt("index of no sort", () -> db.indexBy(99));
    show("by index name", () -> db.getFoundEntries(null, "two").getSortEntry());
    show("by no index", () -> db.getFoundEntries(null, "none"));
    show("remove", () -> {
      db.removeSort(3);
      db.removeSort(99);
      db.removeField(99);
      return db.getSorts();
    });

    show("utils", () -> {
      int c = DatabaseUtils.toCriteria(0xfff2, 14, 30);
      return all(
        c,
        DatabaseUtils.criteriaToField(c),
        DatabaseUtils.criteriaToType(c),
        DatabaseUtils.criteriaToOptions(c)
      );
    });
    show("subset", () ->
      all(
        DatabaseUtils.getCriteriaSubset(new int[] { 1, 2, 3 }, 2),
        DatabaseUtils.copyCriteria(new int[] { 1, 0, 3 }),
        DatabaseUtils.copyCriteria(null)
      )
    );
    show("long subset", () -> DatabaseUtils.getCriteriaSubset(new int[] { 1 }, 2));
    for (Object data : all(
      "x",
      all("x"),
      all("x", 1),
      all("x", null),
      all(null, "x"),
      all("x", 1, 2),
      null,
      db.getNewData()
    ))
      show("subset for data", () -> DatabaseUtils.getCriteriaSubset(db, db.toCriteria(2), data));
    show("specifiers", () -> {
      String text = "";
      for (int type = 1; type <= 14; type++) text +=
        DatabaseUtils.getTypeSpecifier(type, false) + " " + DatabaseUtils.getTypeSpecifier(type, true) + " ";
      return text;
    });
    show("field spec", () -> all(DatabaseUtils.getFieldSpec(db, 1), DatabaseUtils.getFieldSpec(db, 2)));
    for (Object each : all(
      all("a", "b"),
      new Vector(Arrays.asList("a", "b")),
      new int[] { 1, 2 },
      new ArrayList(Arrays.asList("a", "b")),
      "a",
      null
    )) {
      show("is collection", () -> DatabaseUtils.isCollection(each));
      show("length", () -> DatabaseUtils.lengthOfCollection(each));
      show("item", () -> DatabaseUtils.getInCollection(each, 0));
    }
    int plain = DatabaseUtils.toCriteria(1, STRING, 0),
      folded = DatabaseUtils.toCriteria(1, STRING, 2),
      age = DatabaseUtils.toCriteria(2, 1, 0);
    int[][] lists = { { plain }, { folded }, { plain, age }, { age }, {} };
    for (int[] search : lists)
      show("compatible", () -> {
        String text = "";
        for (int[] sort : lists) text += DatabaseUtils.searchIsCompatibleWithSort(search, sort) ? "y" : "n";
        return text;
      });
    show("oid", () -> DatabaseUtils.getNewOID() != DatabaseUtils.getNewOID());
    show("reserved", () ->
      all(reservedFieldIDs, reservedFieldNames, reservedFieldHeaders, reservedFieldTypes, DatabaseManager.getVersion())
    );
    show("headers", () -> {
      Database d = fresh();
      String text = "";
      for (String name : mString.split("lastName|first_name|URLPath|a1b|x y Z|aB|_q|a_B"))
        text += d.getFieldHeader(d.addField(name, STRING)) + "|";
      return text;
    });

    show("object", () -> {
      Database d = fresh();
      return all(d.setFields(new Person()), d.setSorts(new Person()), schema(d));
    });
    show("named", () -> {
      Database d = fresh();
      d.setFields(new Person(), "age,lastName", "Years,Surname");
      return all(d.setFields(new Person(), "active"), schema(d));
    });
    show("unknown field", () -> fresh().setFields(new Person(), "no"));
    for (String letters : mString.split("i|I|d|t|u|l|g|n|id|x"))
      show("sort letters " + letters, () -> {
        Database d = fresh();
        d.setFields(new Person());
        return d.getSortOptions(d.setSorts(new Person(), "s$" + letters + "|born")[0]);
      });
    show("sorts twice", () -> {
      Database d = fresh();
      d.setFields(new Person());
      d.setSorts(new Person(), "s|age");
      return all(d.setSorts(new Person(), "s|born"), schema(d));
    });
    show("no sorts", () -> {
      Database d = fresh();
      d.setFields(new Headed());
      return d.setSorts(new Headed());
    });
    show("initialize", () -> {
      Database d = DatabaseManager.initializeDatabase(null, "people", new Person());
      String text = schema(d);
      d.close();
      return all(
        text,
        schema(DatabaseManager.openDatabase(null, "people", "r")),
        DatabaseManager.initializeDatabase(null, "people", new Person())
      );
    });
    show("open with an object", () -> schema(DatabaseManager.openDatabase(null, "opened", "rw", new Person())));
    show("open absent", () -> DatabaseManager.openDatabase(null, "absent", "r"));
    show("open absent to append", () -> DatabaseManager.openDatabase(null, "absent2", "a") != null);
    show("bad mode", () -> DatabaseManager.openDatabase(null, "people", "w"));
    for (String name : mString.split("x.dat|y.db|z.DB|v1.2.name"))
      show("file of " + name, () -> {
        DatabaseManager.openDatabase(null, name, "rw").close();
        return all(new java.io.File(name).exists(), new java.io.File(name + ".db").exists());
      });
    DatabaseMaker maker = DatabaseManager.getDefaultDatabaseMaker();
    try (java.io.Writer out = new java.io.FileWriter("text.db")) {
      for (int i = 0; i < 99; i++) out.write("not a database\n");
    }
    new java.io.File("empty.db").createNewFile();
    for (String name : mString.split("people|absent|text|empty"))
      show("maker " + name, () ->
        all(
          maker.databaseExists(name),
          maker.databaseIsValid(name),
          maker.canOpenForWriting(name),
          maker.databaseExists(new eve.io.File(name))
        )
      );
    show("empty file", () -> DatabaseManager.openDatabase(null, "empty", "rw").getEntriesCount());
    show("initialize unsaved", () -> {
      DatabaseManager.initializeDatabase(null, "later", null).close();
      return DatabaseManager.initializeDatabase(null, "later", null) != null;
    });
    show("open with another object", () -> schema(DatabaseManager.openDatabase(null, "people", "rw", new Headed())));
    show("ensure", () -> {
      Database d = fresh();
      Person p = new Person();
      d.setFields(p, "age");
      return all(
        d.ensureFields(p, "active,age", "A,B"),
        d.ensureSorts(p, "s|age"),
        d.overrideSorts(p, "t$m|active|s|age"),
        d.overrideFields(p, "born,age", "C,D"),
        schema(d)
      );
    });
    show("no password", () -> all(fresh().usePassword("x"), fresh().usePassword(null)));
    show("rename", () -> {
      Database d = fresh();
      d.save();
      d.rename("renamed");
      return all(
        maker.databaseExists("renamed"),
        new java.io.File("renamed").exists(),
        maker.databaseExists("schema" + files)
      );
    });
    show("delete", () -> {
      fresh().delete();
      return maker.databaseExists("schema" + files);
    });
    show("validator", () -> {
      Database d = fresh();
      d.addField("n", INTEGER);
      d.setDataValidator(new Positive());
      d.save();
      d.close();
      DatabaseEntry e = DatabaseManager.openDatabase(null, "schema" + files, "rw").getNewData();
      e.setField(1, -1);
      e.save();
      return "saved";
    });
    show("increment", () -> {
      Database d = fresh();
      d.addField("n", INTEGER);
      d.modifyField(1, Database.FIELD_MODIFIER_INTEGER_AUTO_INCREMENT, 10);
      d.save();
      String text = "";
      for (int given : new int[] { -1, -1, 50, -1, 0, -1 }) {
        DatabaseEntry e = d.getNewData();
        if (given >= 0) e.setField(1, given);
        e.save();
        e.save();
        text += e.getField(1, -1) + " ";
      }
      return text + d.readMetaDataInt(d.getMetaData("AUTO_INCREMENT-n", 4, true), 0);
    });
    show("flag", () -> {
      Database d = fresh();
      MetaFlag flag = new MetaFlag("f", d);
      Object before = all(flag.isSaved(), flag.canWrite(), flag.getValue());
      flag.setValue(7);
      return all(before, flag.isSaved(), new MetaFlag("f", d).getValue());
    });
    show("test data", () -> {
      TestData data = new TestData();
      Database d = fresh();
      d.setFields(data);
      d.setSorts(data);
      return all(
        schema(d),
        data.getName(),
        data.firstNames,
        data.lastName,
        data.gender,
        data.retirementAge,
        data.salary,
        data.smoker,
        data.dob == null,
        data.anniversary == null,
        data.birthTime == null
      );
    });
    show("exceptions", () ->
      all(
        new BackupException(new Error("x")).getCause(),
        new RestoreException("a", null).getMessage(),
        new DatabaseIOException(new java.io.EOFException()).toIOException()
      )
    );
    Vm.exit(0);
  }
}
