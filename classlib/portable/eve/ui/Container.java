package eve.ui;

import eve.ui.event.KeyEvent;
import java.util.Iterator;

/** A control with children. */
public class Container extends Control {

  public boolean closedFocus;
  public boolean cycleFocus;
  public boolean dontAutoScroll;
  public boolean dontFocusOnChildren;
  public boolean takeNextFocus;

  public Container() {}

  protected void add(Control child) {
    boolean locked = Painter.lock();
    if (child.parent != null) child.parent.unlink(child);
    child.parent = this;
    child.next = null;
    child.prev = tail;
    if (tail == null) {
      children = child;
    } else {
      tail.next = child;
    }
    tail = child;
    Painter.unlock(locked);
  }

  public void addDirectly(Control child) {
    add(child);
  }

  public void remove(Control child) {
    if (child == null || child.parent != this) return;
    boolean locked = Painter.lock();
    unlink(child);
    child.parent = null;
    Painter.unlock(locked);
  }

  private void unlink(Control child) {
    if (child.prev != null) {
      child.prev.next = child.next;
    } else if (children == child) {
      children = child.next;
    }
    if (child.next != null) {
      child.next.prev = child.prev;
    } else if (tail == child) {
      tail = child.prev;
    }
    child.next = child.prev = null;
  }

  public void removeAll() {
    for (Iterator all = getChildren(); all.hasNext(); ) remove((Control) all.next());
  }

  /** False for a child that is kept out of sight, as a card behind another is. */
  boolean shows(Control child) {
    return true;
  }

  public void dismantle() {
    dismantle(null);
  }

  /** Takes the tree apart, except for what is within the given control. */
  public void dismantle(Control keep) {
    if (keep == this) return;
    for (Iterator all = getChildren(); all.hasNext(); ) {
      Object child = all.next();
      if (child instanceof Container) ((Container) child).dismantle(keep);
    }
    removeAll();
  }

  /** The innermost control at a point, which is this one if no child is there. */
  public Control findChild(int x, int y) {
    for (Control child = tail; child != null; child = child.prev) {
      if (!shows(child) || (child.modifiers & Invisible) != 0 || !child.contains(x, y)) continue;
      return child instanceof Container ? ((Container) child).findChild(x - child.x, y - child.y) : child;
    }
    return this;
  }

  public void make(boolean remake) {
    super.make(remake);
    for (Iterator all = getChildren(); all.hasNext(); ) ((Control) all.next()).make(remake);
  }

  public void relayout(boolean redisplay) {
    boolean locked = Painter.lock();
    try {
      make(true);
      forgetSizes();
      getPreferredSize(null);
      resetRect();
    } finally {
      Painter.unlock(locked);
    }
    if (redisplay) repaintNow();
  }

  public void reShow(int x, int y, int width, int height) {
    forgetSizes();
    setRect(x, y, width, height);
    repaintNow();
  }

  public void hide(Control child, boolean update) {
    child.setTag(TAG_HIDE_PARENT, this).hide(update);
  }

  public void unhide(Control child, boolean update) {
    child.setTag(TAG_HIDE_PARENT, this).unhide(update);
  }

  public void setHidden(Control child, boolean hidden, boolean update) {
    child.setTag(TAG_HIDE_PARENT, this).setHidden(hidden, update);
  }

  public boolean scrollToVisible(int x, int y, int width, int height) {
    return parent != null && !dontAutoScroll && parent.scrollToVisible(x + this.x, y + this.y, width, height);
  }

  public boolean containerHasFocus() {
    return contains(Focus.current);
  }

  protected Control getFirstFocus() {
    Control first = getNextKeyFocus(null, true);
    return first instanceof TabsPanel ? ((TabsPanel) first).firstFocus() : first;
  }

  public void focusFirst() {
    focusFirst(ByRequest);
  }

  public void focusFirst(int how) {
    Control first = getFirstFocus();
    if (first != null && first != this) first.takeFocus(how);
  }

  public void focusOnContainer(int how) {
    Gui.takeFocus(this, how);
  }

  public void focusOnData(int how) {
    focusFirst(how);
  }

  public void takeFocus(int how) {
    Control first = dontFocusOnChildren ? null : getFirstFocus();
    if (first == null || first == this) {
      focusOnContainer(how);
    } else {
      first.takeFocus(how);
    }
  }

  /** The next control that takes the keys after a child, or with null the first. */
  public Control getNextKeyFocus(Control from, boolean forwards) {
    if (hasModifier(Invisible | ShrinkToNothing, false)) return null;
    if (children == null || dontFocusOnChildren) return super.getNextKeyFocus(from, forwards);
    Control child = from == null ? (forwards ? children : tail) : forwards ? from.next : from.prev;
    for (; child != null; child = forwards ? child.next : child.prev) {
      Control found = shows(child) ? child.getNextKeyFocus(null, forwards) : null;
      if (found != null) return found;
    }
    return null;
  }

  public boolean tryNext(boolean forwards) {
    Control inner = isFocused() ? null : getNextKeyFocus(null, forwards);
    if (inner == null || inner == this) return super.tryNext(forwards);
    inner.takeFocus(ByKeyboard);
    return true;
  }

  protected boolean doHotKey(Control from, KeyEvent event) {
    if (hasModifier(Invisible | ShrinkToNothing, false)) return false;
    for (Control child = children; child != null; child = child.next) {
      if (shows(child) && child.doHotKey(from, event)) return true;
    }
    return super.doHotKey(from, event);
  }

  boolean opensMenuFor(KeyEvent event) {
    if (hasModifier(Invisible | ShrinkToNothing, false)) return false;
    for (Control child = children; child != null; child = child.next) {
      if (shows(child) && child.opensMenuFor(event)) return true;
    }
    return false;
  }
}
