import eve.data.*;
import eve.database.*;
import eve.database.Record;
import eve.sys.*;
import eve.util.*;
import java.util.*;

/** Entries, their orders, searches and views. */
public class DatabaseSearches extends Facts implements DatabaseTypes {

  public static class Person extends DataObject {

    public String name = "";
    public int age;
    public Time seen;
    public String _sorts = "name$i|name,age|age|age|exact|name";
  }

  public static class Oldest extends EntryComparer {

    protected int compareEntries(Object one, Object two) {
      return ((Person) two).age - ((Person) one).age;
    }
  }

  static int files;
  static Database db;

  static DatabaseEntry entry(String name, int age) {
    DatabaseEntry entry = db.getNewData();
    if (name != null) entry.setField(1, name);
    if (age >= 0) entry.setField(2, age);
    return entry;
  }

  static FoundEntries fill(int sort, boolean indexed) throws Exception {
    db = DatabaseManager.initializeDatabase(null, "search" + ++files, new Person());
    if (indexed) db.indexBy(1);
    db.save();
    String[] names = { "bob", "Al", "Bobby", null, "cy", "BOB", "_x", "al" };
    int[] ages = { 30, 20, 30, 50, -1, 10, 30, 20 };
    for (int i = 0; i < names.length; i++) entry(names[i], ages[i]).save();
    return db.getEntries(sort);
  }

  static String text(DatabaseEntry entry) {
    return entry.getField(1, "?") + entry.getField(2, -1) + " ";
  }

  static String text(FoundEntries entries) throws Exception {
    String text = "";
    for (int i = 0; i < entries.size(); i++) text += text(entries.get(i));
    return text;
  }

  static String text(EntriesView view) throws Exception {
    String text = "";
    for (int i = 0; i < view.size(); i++) text += view.index(i) + ":" + text(view.get(i));
    return text;
  }

  static String text(Iterator entries) {
    String text = "";
    while (entries.hasNext() && text.length() < 99) text += text((DatabaseEntry) entries.next());
    return text;
  }

  static Object result(Handle handle) throws Exception {
    handle.waitUntilStopped();
    return handle.returnValue;
  }

  static Object state(FoundEntries entries) throws Exception {
    return all(
      text(entries),
      entries.isSorted(),
      entries.isAllInclusive(),
      entries.getSortEntry(),
      entries.getSortCriteria(),
      entries.getSortComparer() != null
    );
  }

  static void entries() throws Exception {
    FoundEntries all = fill(1, false);
    DatabaseEntry entry = entry("Di", 4);
    show("new", () ->
      all(
        entry.isSaved(),
        entry.countAssignedFields(),
        entry.getAssignedFields(),
        entry.encode(),
        entry.isADeletedEntry(),
        all.indexOf(entry)
      )
    );
    show("value", () ->
      all(
        entry.getFieldValue(1, null),
        entry.getFieldValue(2, null).getType(),
        entry.getFieldValue(3, null),
        entry.getFieldValue(1, new CharArray()).getObject().getClass(),
        entry.getFieldValue(1, null).getObject().getClass()
      )
    );
    show("into", () -> {
      Wrapper wrapper = new Wrapper();
      StringBuffer buffer = new StringBuffer("old");
      return all(
        entry.getFieldValue(2, wrapper) == wrapper,
        entry.getField(1, new CharArray("old")),
        entry.getField(3, new Time()),
        entry.getField(9, new CharArray("old")),
        entry.getField(9, new ByteArray()),
        entry.getFieldBytes(9)
      );
    });
    show("into a buffer", () -> {
      StringBuffer buffer = new StringBuffer("old");
      entry.getFieldValue(1, buffer);
      return buffer;
    });
    show("set values", () -> {
      DatabaseEntry other = entry("x", 1);
      other.setFieldValues(new int[] { 2, 1 }, all(new Wrapper().setInt(5), new CharArray("y")));
      other.setFieldValue(2, 6);
      return other.encode();
    });
    show("unset", () ->
      all(
        entry.getField(9, "x"),
        entry.getField(9, java.math.BigDecimal.ONE),
        entry.getField(9, eve.math.BigDecimal.valueOf(1)),
        entry.getField(9, new eve.math.Decimal()),
        entry.getObjectField(9, "x"),
        entry.getField(9, 1.5),
        entry.getField(9, true)
      )
    );
    show("wrong type", () -> entry.getField(1, 7));
    show("wrong type long", () -> entry.getField(2, 7L));
    show("set wrong type", () -> {
      DatabaseEntry other = entry("x", 1);
      other.setField(1, 7);
      return other.encode();
    });
    show("set unknown", () -> {
      DatabaseEntry other = entry(null, -1);
      other.setField(9, 7);
      return all(other.encode(), other.getField(9, 0));
    });
    show("revert new", () -> {
      entry.revert();
      return text(entry);
    });
    show("delete new", () -> {
      entry("x", 1).delete();
      return db.getEntriesCount();
    });
    show("compare", () ->
      all(
        Integer.signum(entry("a", 1).compareTo(entry("B", 1), 1)),
        Integer.signum(entry("a", 1).compareTo(entry("B", 1), 3)),
        entry("bob", 1).compareTo(entry("b*", 1), db.toCriteria(1), true) == 0,
        entry("b*", 1).compareTo(entry("bob", 1), db.toCriteria(1), true) == 0
      )
    );
    show("point", () -> {
      DatabaseEntry other = entry("z", 9);
      other.pointTo(all.get(0));
      return all(
        other.isSaved(),
        other.isPointingTo(all.get(0)),
        other.isPointingTo(all.get(1)),
        text(other),
        all.indexOf(other),
        entry("a", 1).isPointingTo(entry("a", 1))
      );
    });
    show("duplicate", () -> {
      DatabaseEntry other = entry("z", 9);
      other.duplicateFrom(all.get(0));
      return all(other.isSaved(), text(other));
    });
    show("revert", () -> {
      DatabaseEntry other = all.get(0);
      other.setField(2, 99);
      other.revert();
      return text(other);
    });
    show("clear", () -> {
      DatabaseEntry other = all.get(0);
      other.setField(OID_FIELD, 5L);
      other.clearField(2);
      String one = text(other);
      other.clearFields();
      Object kept = all(other.getAssignedFields(), other.countAssignedFields());
      other.clearDataAndSpecialFields();
      boolean saved = other.isSaved();
      other.reset();
      return all(one, kept, saved, other.isSaved());
    });
    show("decode", () -> {
      DatabaseEntry other = all.get(0);
      byte[] bytes = entry("q", 3).encode();
      return all(other.decode(bytes, 0, bytes.length), text(other), other.isSaved());
    });
    show("deleted", () -> {
      DatabaseEntry other = entry("q", 3);
      other.save();
      other.delete();
      return all(other.isSaved(), other.isADeletedEntry(), text(other), db.countDeletedEntries());
    });
    show("data", () -> {
      Person person = new Person();
      person.age = 7;
      person.seen = new Time();
      entry("q", -1).getData(person);
      return all(person.name, person.age, person.seen, ((Person) entry(null, 1).getData()).name);
    });
    show("wrong data", () -> entry.getData("text"));
    show("out of range", () -> all.get(99));
    show("iterate", () -> text(db.entries()));
    show("count", () ->
      all(result(db.countEntries()), result(db.countEntries()).getClass(), db.estimateEntriesCount())
    );
    Record record = new Record(db);
    show("record", () -> {
      DatabaseEntry whole = entry("Di", 4);
      whole.setField(3, new Time(1, 2, 2003));
      record.readFrom(whole);
      return all(
        record.getFields(),
        record.getField(1),
        ((Wrapper) record.getField(1)).getObject().getClass(),
        record.getField(3).getClass(),
        record.getField(2),
        record.getField(2).getClass(),
        record.getField(3),
        record.getID("age"),
        new TreeMap(record.toHashtable()),
        record.toPropertyList().size()
      );
    });
    show("record of no field", () -> record.getField(9));
    show("record of no name", () -> record.getID("no"));
    show("record write", () -> {
      ((Wrapper) record.setField(2)).setInt(8);
      record.setField(1, "Ed");
      DatabaseEntry other = entry("x", 1);
      record.writeTo(other);
      return other.encode();
    });
    show("record copies", () ->
      all(
        record.toHashtable(null, true).get("age") == record.getField(2),
        record.toHashtable(null, false).get("age") == record.getField(2),
        record.toHashtable().get("age") == record.getField(2),
        record.copyData(new CharArray("a"))
      )
    );
    show("record transfer", () -> {
      DatabaseEntry other = entry(null, -1);
      record.transferTo(new int[] { 2 }, new int[] { 2 }, other);
      return other.encode();
    });
    show("record zero", () -> {
      record.zero();
      return all(record.getField(1), record.getField(2), record.getField(3) == null);
    });
    show("record reset", () -> {
      record.reset();
      record.selectFields(new int[] { 2 });
      return all(record.getFields(), record.getField(2));
    });
  }

  static void orders() throws Exception {
    for (int sort = 0; sort <= 3; sort++) {
      FoundEntries all = fill(sort, false);
      show("sort " + sort, () -> state(all));
    }
    show("indexed", () -> state(fill(1, true)));
    show("empty", () -> state(db.getEmptyEntries()));
    show("comparer", () ->
      state(
        db.getFoundEntries(
          null,
          new Oldest() {
            {
              setDatabase(DatabaseSearches.db);
            }
          }
        )
      )
    );
    show("plain comparer", () ->
      state(
        db.getFoundEntries(
          null,
          (Comparer) (one, two) -> ((DatabaseEntry) one).getField(2, 0) - ((DatabaseEntry) two).getField(2, 0)
        )
      )
    );
    show("standard comparer", () -> state(db.getFoundEntries(null, new StandardEntryComparer(db, 2))));
    show("custom index", () -> {
      db.indexBy(null, Oldest.class, "oldest");
      return state(db.getFoundEntries(null, "oldest"));
    });
    show("resort", () -> {
      FoundEntries all = fill(1, false),
        sorted = all.sort(null, 2);
      return all(
        sorted == all,
        state(sorted),
        state(all.sort(null, db.toCriteria(3))),
        state((FoundEntries) result(all.sort(2)))
      );
    });
    for (int options : new int[] { 0, SORT_DATE_ONLY, SORT_TIME_ONLY, SORT_UNKNOWN_IS_LESS_THAN_KNOWN })
      show("times " + options, () -> {
        FoundEntries all = fill(0, false);
        for (int i = 0; i < 6; i++) {
          DatabaseEntry entry = all.get(i);
          Time time = new Time(3 - i / 2, 1, 2000);
          time.hour = (i * 5) % 4;
          if (i != 5) entry.setField(3, time);
          else entry.setField(3, (Time) null);
          all.set(i, entry);
        }
        return text(db.getEntries(db.addSort("seen", options, 3, 1, 0, 0)));
      });
    show("collator", () -> {
      fill(0, false);
      db.setStringCollator(
        new SimpleCollator() {
          public int compare(char[] a, int b, int c, char[] d, int e, int f, int options) {
            return super.compare(d, e, f, a, b, c, options);
          }
        }
      );
      return all(text(db.getEntries(1)), text(db.getEntries(3)));
    });
    show("locale", () -> {
      fill(0, false);
      db.setLocale(new eve.sys.Locale());
      return text(db.getEntries(3));
    });
    for (int kind = 0; kind < 4; kind++) {
      FoundEntries all = fill(kind == 0 ? 0 : kind == 3 ? 2 : 1, kind == 2),
        other = db.getEntries(kind == 0 ? 0 : 1),
        copy = all.getCopy();
      show("changes " + kind, () ->
        all(
          all.findInsertIndex(entry("al", 20)),
          all.add(entry("AL", 20)),
          all.set(0, entry("zed", 30)),
          text(all),
          db.getEntriesCount()
        )
      );
      show("unchanged key", () -> all(all.set(1, all.get(1)), all.store(2, all.get(2)), text(all)));
      show("added elsewhere", () -> {
        int before = all.size();
        entry("new", 1).save();
        return all(all.size() - before, other.size(), copy.size(), other == all);
      });
      show("changed elsewhere", () -> {
        DatabaseEntry entry = all.get(1);
        entry.setField(1, "mid");
        entry.save();
        return text(all);
      });
      show("deleted elsewhere", () -> {
        all.get(2).delete();
        return text(all);
      });
      show("delete", () -> {
        all.delete(0);
        all.erase(0);
        return all(text(all), db.getEntriesCount());
      });
      show("new first", () -> {
        all.setAddNewEntriesFirst(true);
        return all(all.add(entry("zed", 30)), text(all));
      });
      show("exclude", () -> {
        DatabaseEntry entry = all.get(1);
        all.exclude(1);
        return all(text(all), all.isAllInclusive(), all.include(entry), all.include(entry), text(all));
      });
      show("inclusive", () -> {
        all.setAllInclusive(!all.isAllInclusive());
        entry("late", 2).save();
        return all(all.isAllInclusive(), text(all));
      });
    }
  }

  static void searches() throws Exception {
    FoundEntries all = fill(1, false);
    Person person = new Person();
    person.name = "bob";
    person.age = 30;
    for (Object data : all(
      "bob",
      "B*",
      "*b",
      "b?b",
      "no",
      "",
      "*",
      all("bob", 30),
      all("bob"),
      all("b*", 30),
      all(null, 30),
      new Vector(Arrays.asList("al", 20)),
      person,
      entry("bob", -1),
      entry("bob", 30),
      new CharArray("cy"),
      5,
      null
    )) {
      for (boolean wild : new boolean[] { false, true }) {
        show(
          "find " + (data instanceof DatabaseEntry || data == person ? "record" : describe(data)) + " " + wild,
          () -> {
            EntrySelector selector = all.getEntrySelector(data, wild);
            return all(
              selector.criteria.length,
              selector.forceAFilterSearch,
              selector.canSearch(all),
              all.findAll(null, selector, null),
              all.findFirst(null, data, wild),
              all.findLast(null, data, wild)
            );
          }
        );
      }
    }
    show("range", () ->
      all(
        all.findRange(null, all.getEntrySelector("b*", true), null),
        all.findRange(null, all.getEntrySelector("no", true), null)
      )
    );
    EntrySelector thirty = new EntrySelector(db, 30, 2, false);
    show("range of another order", () -> all.findRange(null, thirty, null));
    show("all of another order", () ->
      all(
        all.findAll(null, thirty, null),
        thirty.canSearch(2),
        thirty.canSearch(1),
        all.searchIsCompatibleWithSortState(thirty.criteria)
      )
    );
    show("all appends", () -> {
      IntArray found = new IntArray();
      found.add(77);
      return all(
        all.findAll(null, thirty, found).toString(),
        all.filterAll(null, thirty.toObjectFinder(), found).toString()
      );
    });
    show("selector", () ->
      all(
        Integer.signum(thirty.compare(entry("a", 20))),
        thirty.compare(person),
        Integer.signum(thirty.toComparer().compare(null, entry("a", 40))),
        thirty.toObjectFinder().lookingFor(person),
        thirty.de.getField(2, 0)
      )
    );
    show("selector of some", () ->
      all(
        new EntrySelector(db, entry("bob", 10), 1, 1, false).criteria.length,
        new EntrySelector(all, person, 1, false).criteria.length,
        new StandardEntryComparer(db, 1).toEntrySelector("bob", false).criteria.length
      )
    );
    Comparer byLetter = (one, two) ->
      ((String) one).charAt(0) - Character.toUpperCase(((DatabaseEntry) two).getField(1, "~").charAt(0));
    show("find by comparer", () -> all(all.findFirst(null, "B", byLetter), all.findLast(null, "B", byLetter)));
    show("find unsorted", () -> db.getEntries().findFirst(null, "bob", false));
    show("found", () ->
      all(
        state(db.getFoundEntries(null, 1, thirty)),
        text(db.getFoundEntries(null, 1, (Object) "b*")),
        text(db.getFoundEntries(null, 1, (Object) "bob")),
        text(db.getFoundEntries(null, 3, thirty.toObjectFinder())),
        text((FoundEntries) result(db.getFoundEntries(2, (Object) 20)))
      )
    );
  }

  static void views() throws Exception {
    FoundEntries all = fill(1, false);
    EntriesView full = all.getFullView(null),
      some = all.getEmptyView();
    show("views", () -> all(text(full), full.allInclusive, some.size(), some.allInclusive));
    show("include", () -> {
      some.addRange(4, 5);
      return all(
        some.include(1),
        some.include(4),
        some.include(all.get(7)),
        text(some),
        some.isSorted(false),
        some.indexInView(1),
        some.indexInView(0),
        some.indexInView(all.get(5)),
        some.indexInFoundEntries(0)
      );
    });
    show("sort view", () -> {
      some.sort(true);
      String down = text(some);
      some.sort(false);
      return all(down, text(some), some.getIndexes(), some.getIndexesInFoundEntries(), some.toRanges(null));
    });
    show("search", () ->
      all(
        text(full.getEmptyView().search(null, (Object) "b*")),
        text(full.getEmptyView().search(null, "b*", false)),
        text(some.search(null, "b*", true)),
        text(full.getEmptyView().filter(null, (Object) "a*")),
        text((EntriesView) result(full.getEmptyView().search(new EntrySelector(db, 30, 2, false))))
      )
    );
    show("subset", () -> state(all.getSubSet(some)));
    show("add through all", () -> all(all.add(entry("Abe", 1)), text(full), text(some)));
    show("add through view", () -> all(some.add(entry("Ben", 1)), text(full), text(some)));
    show("set through view", () -> {
      some.set(0, entry("zz", 2));
      return all(text(full), text(some));
    });
    show("delete through view", () -> {
      some.delete(1);
      all.delete(0);
      return all(text(full), text(some));
    });
    show("exclude", () -> {
      some.sort(false);
      EntriesView rest = all.getFullView(null);
      rest.excludeAt(4);
      rest.excludeAt(0);
      rest.exclude(2);
      String text = text(rest);
      rest.removeRange(3, 6);
      Object after = all(text(rest), rest.allInclusive);
      rest.include(some);
      return all(text, after, text(rest));
    });
    show("full again", () -> {
      some.clear();
      int size = some.size();
      some.getFullFiew();
      return all(size, some.size(), some.allInclusive);
    });
    List<String> heard = Collections.synchronizedList(new ArrayList<>());
    EventDispatcher[] sources = { db.getEventDispatcher(), all.getEventDispatcher(), full.getEventDispatcher() };
    List<eve.sys.EventListener> listeners = new ArrayList<>();
    for (EventDispatcher source : sources) {
      int number = listeners.size();
      listeners.add(event ->
        heard.add(
          number +
            ":" +
            event.type +
            ":" +
            (event instanceof DatabaseEvent) +
            ":" +
            (event.target == db
              ? "db"
              : event.target == all
                ? "all"
                : event.target == full
                  ? "view"
                  : event.target instanceof DatabaseEntry
                    ? "entry"
                    : event.target)
        )
      );
      source.dontUseSeparateThread = true;
      source.addListener(listeners.get(number));
    }
    show("events", () -> {
      long state = full.getCurrentState(),
        allState = all.getCurrentState(),
        dbState = db.getCurrentState();
      all.add(entry("q", 1));
      all.set(0, all.get(0));
      all.delete(0);
      Collections.sort(heard);
      return all(heard, full.hasChangedSince(state), all.hasChangedSince(allState), db.hasChangedSince(dbState));
    });
    show("change", () -> {
      heard.clear();
      db.change();
      all.change();
      full.change();
      full.excludeAt(0);
      return heard;
    });
    show("lookup", () -> all(db.enableLookupMode(), full.enableLookupMode()));
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    entries();
    orders();
    searches();
    views();
    Vm.exit(0);
  }
}
