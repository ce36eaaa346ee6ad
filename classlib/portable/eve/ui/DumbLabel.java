package eve.ui;

import eve.sys.Event;

/** A label that takes no part in events. */
public class DumbLabel extends Label {

  public DumbLabel(int rows, int columns) {
    super(rows, columns);
  }

  public DumbLabel(String text) {
    super(text);
  }

  public DumbLabel(String text, boolean hasHotKey) {
    super(text, hasHotKey);
  }

  public void postEvent(Event event) {
    event.consumed = true;
  }
}
