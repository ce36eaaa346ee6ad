package eve.ui;

import eve.fx.Color;
import eve.fx.Font;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.ui.event.KeyEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.PenEvent;
import evemaker.ui.Theme;

/** A menu that pops up. Choosing an item posts a MenuEvent. */
public class Menu extends ChoiceControl implements ScrollClient {

  public static int border3D;
  public static Color defaultBackground = Theme.PAGE;
  public static int defaultUseScrollBarSize = 10;
  public static boolean use3DPopup = true;

  public boolean autoSelectFirst;
  public boolean dontInheritFont;
  public boolean dontSearchForKeys;
  public boolean exitOnLeft;
  public boolean followPen = true;
  public boolean keepFrame = true;
  protected CarrierFrame myFrame;
  protected MenuBar parentBar;
  protected Menu parentMenu;
  public PopupController popupController;
  protected int pressedItem = -1;
  public int useScrollBarSize = -1;

  /** Set while the menu is on the screen. */
  MenuState state;
  boolean isNumbered;
  private MenuState subMenuState;

  public Menu() {
    displayRows = 0;
    modify(AlwaysRecalculateSizes, WantDrag);
    PenEvent.wantPenMoved(this, PenEvent.WANT_PEN_MOVED_INSIDE, true);
  }

  public Menu(String[] labels, String title) {
    this();
    text = takeHotKey(title);
    addItems(labels);
  }

  public Menu(MenuItem[] entries, String title) {
    this();
    text = takeHotKey(title);
    for (MenuItem entry : entries) {
      if (entry != null) addItem(entry);
    }
  }

  public Menu(Menu other) {
    this();
    text = other.text;
    for (int i = 0; i < other.itemsSize(); i++) addItem(other.getItemAt(i));
  }

  /** Shows the menu at a point of a control. Its events go to the listener, or with null to the control. */
  public void exec(Control control, Point point, EventListener listener) {
    close();
    MenuState shown = new MenuState();
    shown.control = control;
    shown.menu = this;
    shown.listener = listener;
    shown.doShowMenu(point, false, null);
  }

  public void close() {
    if (state != null) state.closeMenu();
  }

  protected void noMenu() {
    if (subMenuState != null) subMenuState.closeMenu();
    subMenuState = null;
  }

  protected boolean prepareForDisplay() {
    firstItem = 0;
    return itemsSize() > 0;
  }

  public CarrierFrame getCarrierFrame(
    Control owner,
    int width,
    int height,
    boolean atLeastAsWide,
    boolean atLeastAsHigh,
    Frame parent
  ) {
    return getCarrierFrame(owner, width, height, atLeastAsWide, atLeastAsHigh, parent, null);
  }

  public CarrierFrame getCarrierFrame(
    Control owner,
    int width,
    int height,
    boolean atLeastAsWide,
    boolean atLeastAsHigh,
    Frame parent,
    String title
  ) {
    int mostWithArrows = useScrollBarSize >= 0 ? useScrollBarSize : defaultUseScrollBarSize;
    myFrame = new ScrollableCarrierFrame(this, owner, itemsSize() > mostWithArrows, title);
    myFrame.fitClientAndFrame(width, height, atLeastAsWide, atLeastAsHigh);
    return myFrame;
  }

  public Font getFont() {
    return dontInheritFont && font == null ? Application.guiFont : super.getFont();
  }

  protected void paintBox(Graphics g) {
    if (isAList || backGround != null || !isEnabled()) {
      super.paintBox(g);
    } else {
      Theme.fill(g, 0, 0, width, height, defaultBackground);
    }
  }

  public void paintItem(Graphics g, int index, boolean selected) {
    super.paintItem(g, index, selected);
    if (g == null || !isNumbered || index >= 9 || !has(index) || !getItemAt(index).canBeChosen()) return;
    if ((getItemAt(index).modifiers & MenuItem.Checked) != 0) return;
    g.setColor(Theme.DISABLED_TEXT);
    g.drawText(String.valueOf(index + 1), 5, topOf(index) + (heightOf(index) - getFontMetrics().getHeight()) / 2);
  }

  protected int whichItem(int x, int y) {
    if (!isOnMe(x, y)) return -1;
    int bottom = borderWidth;
    for (int i = firstItem; i < itemsSize(); i++) {
      bottom += heightOf(i);
      if (y < bottom) return i;
    }
    return -1;
  }

  public Rect getItemRect(int index, Rect destination) {
    return Rect.unNull(destination).set(0, topOf(index), width, heightOf(index));
  }

  public Rect getTextRect(int index, Rect destination) {
    int left = borderWidth + spacing + 1 + (isAList ? 0 : MARK_WIDTH);
    return Rect.unNull(destination).set(left, topOf(index), width - left, heightOf(index));
  }

  public void notifySelection(int before, int now) {
    if (!isAList) noMenu();
  }

  protected void selectNewItem(Point point) {
    int index = whichItem(point.x, point.y);
    if (index >= 0 && index != selectedIndex && getItemAt(index).canBeChosen()) pressedNewSelected(index);
  }

  protected void pressedNewSelected(int index) {
    moveSelection(index);
    trySubMenu();
  }

  public boolean trySubMenu() {
    MenuItem item = getItemAt(selectedIndex);
    return item != null && item.subMenu != null && item.canBeChosen() && doDropMenu(item.subMenu);
  }

  protected boolean doDropMenu(Menu subMenu) {
    if (subMenu.state != null) return true;
    noMenu();
    subMenu.parentMenu = this;
    subMenuState = new MenuState();
    subMenuState.control = this;
    subMenuState.menu = subMenu;
    Point at = getPosInParent(null);
    Window window = getWindow();
    int wide = subMenu.getPreferredSize(null).width;
    subMenuState.doShowMenu(
      new Point(
        window != null && at.x + width + wide > window.width && at.x >= wide ? -wide : width,
        topOf(selectedIndex) - 2
      ),
      false,
      null
    );
    return true;
  }

  public void doActionKey(int how) {
    MenuItem item = getItemAt(selectedIndex);
    if (item == null || !item.canBeChosen()) return;
    if (trySubMenu()) {
      if (how == ByKeyboard) item.subMenu.selectNext();
      return;
    }

    if (state != null) {
      state.choose(item);
      return;
    }
    postEvent(new MenuEvent(MenuEvent.SELECTED, this, item));
    notifyAction();
    if (popupController != null) popupController.closePopup(0, 0);
  }

  public void onPenEvent(PenEvent event) {
    if (!isAList && followPen && (event.type == PenEvent.PEN_MOVE || event.type == PenEvent.PEN_DRAG)) {
      selectNewItem(new Point(event.x, event.y));
    } else {
      super.onPenEvent(event);
    }
  }

  public void penPressed(Point point) {
    pressedItem = whichItem(point.x, point.y);
    selectNewItem(point);
  }

  public void penReleased(Point point) {
    int released = whichItem(point.x, point.y);
    if (selectedIndex >= 0 && (released == selectedIndex || (released < 0 && allowNotOnMeSelection()))) doActionKey(
      ByPen
    );
  }

  /** A hook: true lets a pen that is lifted beside the menu choose the selected item. */
  protected boolean allowNotOnMeSelection() {
    return false;
  }

  public void penRightReleased(Point point) {
    if (isAList) {
      super.penRightReleased(point);
    } else {
      penReleased(point);
    }
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    int key = event.key;
    if (key == IKeys.DOWN) {
      selectNext();
    } else if (key == IKeys.UP) {
      selectPrev();
    } else if (Keyboard.isEnter(event) || key == ' ') {
      doActionKey(ByKeyboard);
    } else if (state == null) {
      super.onKeyEvent(event);
    } else if (
      key == IKeys.ESCAPE ||
      key == IKeys.TAB ||
      key == IKeys.F10 ||
      (key == IKeys.LEFT && (state.control instanceof Menu || exitOnLeft))
    ) {
      state.abort();
    } else if (key == IKeys.RIGHT && has(selectedIndex) && getItemAt(selectedIndex).subMenu != null) {
      doActionKey(ByKeyboard);
    } else if (key == IKeys.LEFT || key == IKeys.RIGHT) {
      MenuBar bar = state.root().menu.parentBar;
      if (bar != null) bar.nextMenu(key == IKeys.RIGHT);
    } else if (isNumbered && key >= '1' && key <= '9' && has(key - '1')) {
      moveSelection(key - '1');
      doActionKey(ByKeyboard);
    } else if (Keyboard.isTyped(event) && !dontSearchForKeys) {
      int index = findKeyed(key, selectedIndex);
      moveSelection(index);
      if (index >= 0 && getItemAt(index).hotkey != 0) doActionKey(ByKeyboard);
    }
  }

  /** What happens inside an open menu is its MenuState's business, and not that of the window below. */
  public void postEvent(Event event) {
    if (state != null && !(event instanceof PenEvent || event instanceof KeyEvent)) {
      onEvent(event);
    } else {
      postEventNormally(event);
    }
  }

  public void postEventNormally(Event event) {
    super.postEvent(event);
  }

  public int getActual(int which) {
    return which == Vertical
      ? itemsSize()
      : isAList && !shortenItems && !(this instanceof SimpleList)
        ? getMenuWidth()
        : 0;
  }

  public int getVisible(int which, int forSize) {
    return which == Vertical ? rowsIn(forSize) : forSize;
  }

  public int getCurrent(int which) {
    return which == Vertical ? firstItem : xShift;
  }

  public boolean needScrollBar(int which, int forSize) {
    return getVisible(which, forSize) < getActual(which);
  }

  public boolean canGo(int which, int direction, int position) {
    return ScrollablePanel.canGo(this, which, direction, position);
  }

  public void doScroll(int which, int action, int value) {
    if (which == Vertical) {
      scrollTo(ScrollablePanel.scrolled(this, which, action, value, 1));
      return;
    }
    xShift = ScrollablePanel.scrolled(this, which, action, value, MARK_WIDTH);
    repaintNow();
  }
}
