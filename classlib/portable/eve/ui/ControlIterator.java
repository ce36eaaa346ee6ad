package eve.ui;

import eve.util.IteratorEnumerator;
import java.util.ArrayList;
import java.util.Iterator;

/** Steps through controls as they were when it was set up. */
public class ControlIterator extends IteratorEnumerator {

  private final ArrayList<Object> controls = new ArrayList<>();
  private int position;

  public ControlIterator() {}

  public static ControlIterator unNull(ControlIterator iterator) {
    return iterator == null ? new ControlIterator() : iterator;
  }

  public ControlIterator setForNone() {
    controls.clear();
    position = 0;
    return this;
  }

  public ControlIterator setForSingleControl(Control control) {
    setForNone();
    if (control != null) controls.add(control);
    return this;
  }

  /** Starts at a control and follows its siblings. */
  public ControlIterator setFor(Control first, boolean backwards) {
    setForNone();
    for (Control each = first; each != null; each = backwards ? each.prev : each.next) controls.add(each);
    return this;
  }

  public ControlIterator setFor(Iterator source) {
    setForNone();
    while (source != null && source.hasNext()) controls.add(source.next());
    return this;
  }

  public void cached() {
    setForNone();
  }

  public boolean hasNext() {
    return position < controls.size();
  }

  public Object next() {
    return hasNext() ? controls.get(position++) : null;
  }
}
