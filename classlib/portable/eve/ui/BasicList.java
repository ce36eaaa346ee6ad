package eve.ui;

import eve.data.ISimpleList;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import eve.ui.event.ListEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.PenEvent;
import java.util.Arrays;

/** A list on the screen, with one selected row or several. */
public abstract class BasicList extends Menu implements ISimpleList {

  public static final int OPTION_CURSOR_EXIT_DOWN = 2;
  public static final int OPTION_CURSOR_EXIT_LEFT = 4;
  public static final int OPTION_CURSOR_EXIT_RIGHT = 8;
  public static final int OPTION_CURSOR_EXIT_UP = 1;
  public static final int OPTION_SELECT_FIRST_ON_KEY_FOCUS = 16;

  protected boolean amScrolling;
  public boolean multiSelect;
  public int options;
  public boolean penSelectMode;

  private int anchorIndex = -1;

  public BasicList() {
    this(5, 20, false);
  }

  public BasicList(int rows, int columns, boolean multiSelect) {
    this.rows = rows;
    this.columns = columns;
    this.multiSelect = multiSelect;
    isAList = true;
    spacing = 3;
    borderStyle = GuiStyle.inputEdge;
    modify(TakesKeyFocus | WantHoldDown, 0);
    PenEvent.wantPenMoved(this, PenEvent.WANT_PEN_MOVED_INSIDE, false);
  }

  public abstract Object getListItem(int index);

  public abstract Object[] getListItems();

  public abstract void setListItems(Object[] items);

  public abstract int getSelectedIndex(int which);

  public abstract int[] getSelectedIndexes();

  public abstract void setSelectedIndexes(int[] indexes);

  public abstract boolean isSelected(int index);

  public abstract void selectAll(boolean selected);

  public int countListItems() {
    return itemsSize();
  }

  public int countSelectedIndexes() {
    return getSelectedIndexes().length;
  }

  int[] findSelected() {
    if (!multiSelect) {
      return has(selectedIndex) ? new int[] { selectedIndex } : new int[0];
    }
    int[] found = new int[itemsSize()];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (isSelected(i)) found[count++] = i;
    }
    return Arrays.copyOf(found, count);
  }

  public ScrollablePanel getScrollablePanel() {
    return new ScrollBarPanel(this);
  }

  protected void calculateSizes() {
    preferredWidth = calculateTextSize(columns, 1, null).width;
    preferredHeight = rows * getItemHeight() + 2 * spacing;
  }

  public void resizeTo(int width, int height) {
    super.resizeTo(width, height);
    firstItem = Math.max(0, Math.min(firstItem, itemsSize() - getScreenRows()));
  }

  public void doPaint(Graphics g, Rect area) {
    super.doPaint(g, area);
    if (ss != null && itemsSize() != paintedCount) {
      paintedCount = itemsSize();
      inWindowThread(ss::checkScrolls);
    }
  }

  /** Programs change the items directly, so a new count is noticed only when painting. */
  private int paintedCount;

  void selectOnly(int index) {
    if (multiSelect) {
      selectAll(false);
      if (has(index)) selectItem(index, true);
    }
    super.selectOnly(index);
  }

  public boolean selectAndView(int index) {
    if (!has(index)) return false;
    select(index);
    makeVisible(index);
    return true;
  }

  public void notifySelection(int before, int now) {
    tell(MenuEvent.SELECTED, now);
  }

  private void tell(int type, int index) {
    postEvent(new ListEvent(type, this, getItemAt(index)));
    if (notifyDataChangeOnSelect) notifyDataChange();
  }

  private void tellOfSeveral() {
    postEvent(new ListEvent(MenuEvent.SELECTION_CHANGED, this, new MenuItem("")));
    if (notifyDataChangeOnSelect) notifyDataChange();
  }

  private void extendTo(int index) {
    selectAll(false);
    selectItems(anchorIndex, index, true);
    makeVisible(index);
    repaintNow();
  }

  private void extendByKey(int index) {
    if (!has(index)) return;
    if (!has(anchorIndex) || !isSelected(anchorIndex)) anchorIndex = Math.max(0, selectedIndex);
    extendTo((selectedIndex = index));
    tell(MenuEvent.SELECTED, index);
  }

  protected void pressedNewSelected(int index) {
    int held = Gui.currentPenPress().modifiers;
    if (!multiSelect) {
      moveSelection(index);
      return;
    }
    if ((held & IKeys.SHIFT) != 0 && has(anchorIndex)) {
      extendTo(index);
      tellOfSeveral();
      return;
    }

    boolean selects = true;
    if ((held & IKeys.CONTROL) != 0 || penSelectMode || !Gui.hasKeyboard) {
      selectItem((anchorIndex = index), (selects = !isSelected(index)));
    } else if ((held & IKeys.RIGHT_BUTTON) == 0 || !isSelected(index)) {
      if (countSelectedIndexes() > (isSelected(index) ? 1 : 0)) {
        selectAll(false);
        tellOfSeveral();
      }
      selectOnly((anchorIndex = index));
    }
    selectedIndex = selects ? index : -1;
    repaintNow();
    tell(selects ? MenuEvent.SELECTED : MenuEvent.DESELECTED, index);
  }

  public void penPressed(Point point) {
    pressedItem = whichItem(point.x, point.y);
    if (pressedItem >= 0 && getItemAt(pressedItem).canBeChosen() && !hasModifier(DisplayOnly, true)) {
      pressedNewSelected(pressedItem);
    }
  }

  public void penReleased(Point point) {
    if (whichItem(point.x, point.y) < 0) releasedOnNothing();
  }

  /** Dragging beyond the top or the bottom scrolls the list. */
  public void onPenEvent(PenEvent event) {
    if (event.type == PenEvent.PEN_DRAG && !dontAutoScroll && (event.y < 0 || event.y >= height)) {
      doScroll(Vertical, event.y < 0 ? ScrollLower : ScrollHigher, 1);
    }
    super.onPenEvent(event);
  }

  public void doScroll(int which, int action, int value) {
    amScrolling = true;
    try {
      super.doScroll(which, action, value);
    } finally {
      amScrolling = false;
    }
  }

  protected void releasedOnNothing() {}

  public void penDoubleClicked(Point point) {
    if (whichItem(point.x, point.y) >= 0) doActionKey(ByPen);
  }

  public void doActionKey(int how) {
    if (has(selectedIndex)) notifyAction();
  }

  public void gotFocus(int how) {
    if (how == ByKeyboard && (options & OPTION_SELECT_FIRST_ON_KEY_FOCUS) != 0 && selectedIndex < 0) selectNext();
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    int key = event.key;
    int last = itemsSize() - 1;
    int page = Math.max(1, getScreenRows());
    int exit =
      key == IKeys.UP && selectedIndex <= 0
        ? OPTION_CURSOR_EXIT_UP
        : key == IKeys.DOWN && selectedIndex == last
          ? OPTION_CURSOR_EXIT_DOWN
          : key == IKeys.LEFT
            ? OPTION_CURSOR_EXIT_LEFT
            : key == IKeys.RIGHT
              ? OPTION_CURSOR_EXIT_RIGHT
              : 0;
    if ((options & exit) != 0) {
      tryNext(key == IKeys.DOWN || key == IKeys.RIGHT);
    } else if (multiSelect && (event.modifiers & IKeys.SHIFT) != 0 && (key == IKeys.DOWN || key == IKeys.UP)) {
      extendByKey(selectedIndex + (key == IKeys.DOWN ? 1 : -1));
    } else if (key == IKeys.DOWN) {
      selectNext();
    } else if (key == IKeys.UP) {
      selectPrev();
    } else if (key == IKeys.HOME || key == IKeys.END) {
      moveSelection(key == IKeys.HOME ? 0 : last);
    } else if (key == IKeys.PAGE_DOWN) {
      moveSelection(Math.min(last, selectedIndex + page));
    } else if (key == IKeys.PAGE_UP) {
      moveSelection(Math.max(0, selectedIndex - page));
    } else if (multiSelect && Keyboard.controlLetter(event) == 'a') {
      selectAll(true);
      repaintNow();
      notifyDataChange();
    } else if (key != ' ' && Keyboard.isTyped(event) && !dontSearchForKeys) {
      moveSelection(findKeyed(key, selectedIndex));
    } else if (exit == 0) {
      standardOnKeyEvent(event);
    }
  }
}
