package evemaker.database;

import eve.database.DatabaseIOException;
import eve.util.ObjectFinder;
import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Goes through the records that a finder accepts, or all if it is null, and passes over those deleted on the way. */
final class EntryIterator implements Iterator {

  private final StoredDatabase database;
  private final Iterator<Row> rows;
  private final ObjectFinder finder;
  private Entry next;
  private Entry last;

  EntryIterator(StoredDatabase database, Iterator<Row> rows, ObjectFinder finder) {
    this.database = database;
    this.rows = rows;
    this.finder = finder;
  }

  public boolean hasNext() {
    try {
      while (next == null && rows.hasNext()) {
        Row row = rows.next();
        Entry entry = row.block == null ? null : database.load(row, new Entry(database));
        if (entry != null && (finder == null || finder.lookingFor(entry))) next = entry;
      }
      return next != null;
    } catch (IOException e) {
      throw new DatabaseIOException(e);
    }
  }

  public Object next() {
    if (!hasNext()) throw new NoSuchElementException();
    last = next;
    next = null;
    return last;
  }

  public void remove() {
    if (last == null || !last.isSaved()) throw new IllegalStateException("There is no entry to delete");
    try {
      last.delete();
    } catch (IOException e) {
      throw new DatabaseIOException(e);
    }
  }
}
