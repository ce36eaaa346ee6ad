package evemaker.database;

import eve.database.DatabaseEvent;
import eve.sys.EventDispatcher;

/** Counts the changes to a database, a list of entries or a view, and tells its listeners of them. */
public final class Changes {

  public long count;
  private final Object source;
  private EventDispatcher dispatcher;

  public Changes(Object source) {
    this.source = source;
  }

  public synchronized EventDispatcher dispatcher() {
    if (dispatcher == null) dispatcher = new EventDispatcher();
    return dispatcher;
  }

  public void announce(int type) {
    count++;
    if (dispatcher != null && !dispatcher.isEmpty()) dispatcher.dispatch(new DatabaseEvent(type, source));
  }

  /** The type of the event for an entry that went from one index to another; -1 is none. */
  public static int typeOfMove(int from, int to) {
    return from < 0 ? DatabaseEvent.ENTRY_ADDED : to < 0 ? DatabaseEvent.ENTRY_DELETED : DatabaseEvent.ENTRY_CHANGED;
  }
}
