package eve.ui;

import eve.fx.Color;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import eve.ui.event.MenuEvent;
import evemaker.ui.Theme;
import java.util.Vector;

/** Items with icons, in lines or in a grid. Choosing one posts a MenuEvent. */
public class IconMenu extends Control implements ScrollClient {

  public static final int ADD_MAKE_VISIBLE = 3;
  public static final int ADD_SELECTED = 7;
  public static final int ADD_UPDATE_SCREEN = 1;
  public static final int HIGHLIGHT_ICON = 1;
  public static final int HIGHLIGHT_TEXT = 2;
  protected static final int PAINT_FLASH_ON = 8;
  protected static final int PAINT_SELECTED = 4;
  public static final int SCROLL_DONT_SCROLL = 0;
  public static final int SCROLL_VERTICALLY = 1;

  public static int DISPLAY_GRID;
  public static int DISPLAY_LINES = 1;

  public int displayMode;
  public Color highlightColor = Theme.SELECTION;
  public int highlightMode = HIGHLIGHT_ICON;
  public Vector items = new Vector();
  public int preferredIconHeight = 48;
  public int preferredIconWidth = 48;
  public int preferredItemHeight = 77;
  public int preferredItemWidth = 100;
  public int scrollMode = SCROLL_VERTICALLY;
  public int selectedIndex = -1;
  public int variablePercent = 5;

  private static final int GAP = 4;

  private int topRow;

  public IconMenu() {
    modify(TakesKeyFocus | WantHoldDown, 0);
  }

  public void setDisplayMode(int mode) {
    setDisplayMode(mode, getFontMetrics());
  }

  public void setDisplayMode(int mode, FontMetrics metrics) {
    int icon = mode == DISPLAY_LINES ? Math.max(24, metrics.getHeight()) : 48;
    setDisplayMode(
      mode,
      mode == DISPLAY_LINES ? 200 : 100,
      icon + 2 * GAP + (mode == DISPLAY_LINES ? 0 : metrics.getHeight()),
      icon,
      icon
    );
  }

  public void setDisplayMode(int mode, int itemWidth, int itemHeight, int iconWidth, int iconHeight) {
    displayMode = mode;
    preferredItemWidth = itemWidth;
    preferredItemHeight = itemHeight;
    preferredIconWidth = iconWidth;
    preferredIconHeight = iconHeight;
    dataChanged();
  }

  public MenuItem makeItem(IImage icon, String label) {
    MenuItem item = new MenuItem(label);
    item.image = icon;
    return item;
  }

  public MenuItem addItem(IImage icon, String label) {
    MenuItem item = makeItem(icon, label);
    addItem(item);
    return item;
  }

  public void addItem(MenuItem item) {
    addItem(item, countItems(), 0);
  }

  public void addItem(MenuItem item, int index, int options) {
    int at = index < 0 ? countItems() : Math.min(index, countItems());
    doInsertItemAt(item, at);
    if (selectedIndex >= at) selectedIndex++;
    if ((options & ADD_UPDATE_SCREEN) != 0) dataChanged();
    if ((options & ADD_SELECTED) == ADD_SELECTED) {
      setSelectedItem(at);
    } else if ((options & ADD_MAKE_VISIBLE) == ADD_MAKE_VISIBLE) {
      makeVisible(at);
    }
  }

  public void removeItem(int index, boolean update) {
    doRemoveItemAt(index);
    if (selectedIndex >= index) selectedIndex = selectedIndex == index ? -1 : selectedIndex - 1;
    if (update) dataChanged();
  }

  public void replaceItem(MenuItem item, int index, boolean update) {
    doReplaceItemAt(item, index);
    if (update) repaintItem(index);
  }

  protected void doInsertItemAt(MenuItem item, int index) {
    items.add(index, item);
  }

  protected void doRemoveItemAt(int index) {
    items.remove(index);
  }

  protected void doReplaceItemAt(MenuItem item, int index) {
    items.set(index, item);
  }

  protected void doRemoveAll() {
    items.clear();
    selectedIndex = -1;
  }

  protected void dataChanged() {
    topRow = Math.max(0, Math.min(topRow, countTotalRows() - getVisible(Vertical, height)));
    if (ss != null) ss.checkScrolls();
    repaintNow();
  }

  public int countItems() {
    return items.size();
  }

  public MenuItem getItemAtIndex(int index) {
    return index < 0 || index >= countItems() ? null : (MenuItem) items.get(index);
  }

  private int columnsIn(int room) {
    return displayMode == DISPLAY_LINES
      ? 1
      : Math.max(1, (room * 100) / Math.max(1, preferredItemWidth * (100 - variablePercent)));
  }

  public int countTotalCols() {
    return columnsIn(width);
  }

  public int countTotalRows() {
    return (countItems() + countTotalCols() - 1) / countTotalCols();
  }

  public int countItemsThatFit(int wide, int high) {
    return columnsIn(wide) * getVisible(Vertical, high);
  }

  protected int getTotalItemsOnScreen() {
    return Math.min(countItemsThatFit(width, height), countItems() - topRow * countTotalCols());
  }

  public int getIndexOnScreen(int index) {
    int place = index - topRow * countTotalCols();
    return place >= 0 && place < getTotalItemsOnScreen() ? place : -1;
  }

  public boolean getItemOnScreenRect(int place, Rect destination) {
    int across = countTotalCols();
    destination.set(
      (place % across) * (width / across),
      (place / across) * preferredItemHeight,
      width / across,
      preferredItemHeight
    );
    return place >= 0 && destination.y < height;
  }

  public boolean getItemRect(int index, Rect destination) {
    return getItemOnScreenRect(index - topRow * countTotalCols(), destination) && index < countItems();
  }

  private int itemAt(Point point) {
    int across = countTotalCols();
    int index =
      (topRow + point.y / preferredItemHeight) * across + Math.min(across - 1, point.x / Math.max(1, width / across));
    return isOnMe(point) && index < countItems() ? index : -1;
  }

  protected void calculateSizes() {
    int across = displayMode == DISPLAY_LINES ? 1 : 3;
    preferredWidth = across * preferredItemWidth;
    preferredHeight = Math.max(1, Math.min(4, (countItems() + across - 1) / across)) * preferredItemHeight;
  }

  public int getSelectedItem() {
    return selectedIndex;
  }

  public void setSelectedItem(int index) {
    setSelectedItem(index, true);
  }

  public void setSelectedItem(int index, boolean update) {
    selectedIndex = index;
    if (update && !makeVisible(index)) repaintNow();
  }

  public boolean makeVisible(int index) {
    if (index < 0 || height == 0 || getIndexOnScreen(index) >= 0) return false;
    int row = index / countTotalCols();
    doScroll(Vertical, TrackTo, row < topRow ? row : row - getVisible(Vertical, height) + 1);
    return true;
  }

  public boolean hasMorePages() {
    return canGo(Vertical, GoHigher, topRow);
  }

  public boolean hasPreviousPages() {
    return topRow > 0;
  }

  public boolean needsExternalMore() {
    return ss == null && hasMorePages();
  }

  public boolean needsExternalBack() {
    return ss == null && hasPreviousPages();
  }

  public boolean nextPage(boolean forwards, boolean wrap) {
    boolean possible = forwards ? hasMorePages() : hasPreviousPages();
    if (possible) {
      doScroll(Vertical, forwards ? PageHigher : PageLower, 1);
    } else if (wrap) {
      doScroll(Vertical, TrackTo, forwards ? 0 : countTotalRows());
    }
    return possible || wrap;
  }

  public Control getBestScroller() {
    return getBestScroller(scrollMode);
  }

  public Control getBestScroller(int mode) {
    return getBestScroller(mode, 0);
  }

  /** The options are those of a ScrollablePanel. */
  public Control getBestScroller(int mode, int options) {
    if (mode == SCROLL_DONT_SCROLL) return this;
    ScrollablePanel scroller = Gui.hasPen ? new VerticalScrollPanel(this) : new UpDownScroller(this);
    scroller.options |= options;
    return scroller;
  }

  public int getActual(int which) {
    return which == Vertical ? countTotalRows() : 0;
  }

  public int getVisible(int which, int forSize) {
    return which == Vertical ? Math.max(1, forSize / preferredItemHeight) : forSize;
  }

  public int getCurrent(int which) {
    return which == Vertical ? topRow : 0;
  }

  public boolean needScrollBar(int which, int forSize) {
    return getVisible(which, forSize) < getActual(which);
  }

  public boolean canGo(int which, int direction, int position) {
    return ScrollablePanel.canGo(this, which, direction, position);
  }

  public void doScroll(int which, int action, int value) {
    if (which != Vertical) return;
    topRow = ScrollablePanel.scrolled(this, which, action, value, 1);
    dataChanged();
  }

  public void repaintItem(int index) {
    Rect place = new Rect();
    if (getItemRect(index, place)) repaintNow(null, place);
  }

  public void doPaint(Graphics g, Rect area) {
    doBackground(g);
    for (int i = topRow * countTotalCols(); getItemRect(i, new Rect()); i++) paintItem(g, i);
  }

  /** Draws behind the selected item, and returns the colour for its text. */
  protected Color highlightArea(MenuItem item, Graphics g, Rect area, boolean isIcon, boolean isText, int options) {
    boolean lit =
      (isIcon && (highlightMode & HIGHLIGHT_ICON) != 0) || (isText && (highlightMode & HIGHLIGHT_TEXT) != 0);
    if (lit && (options & PAINT_SELECTED) != 0) {
      Theme.box(g, area.x, area.y, area.width, area.height, highlightColor, null);
    }
    return item.canBeChosen() ? textColor() : Theme.DISABLED_TEXT;
  }

  protected void paintItem(Graphics g, int index) {
    Rect cell = new Rect();
    if (!getItemRect(index, cell)) return;
    MenuItem item = getItemAtIndex(index);
    FontMetrics metrics = getFontMetrics();
    boolean inLine = displayMode == DISPLAY_LINES;
    int across = inLine ? preferredIconWidth + 2 * GAP : 0;
    int down = inLine ? 0 : preferredIconHeight + GAP + 2;
    int state = index == selectedIndex ? PAINT_SELECTED : 0;
    highlightArea(
      item,
      g,
      new Rect(cell.x, cell.y, inLine ? across : cell.width, inLine ? cell.height : down),
      true,
      false,
      state
    );
    Rect words = new Rect(cell.x + across, cell.y + down, cell.width - across, cell.height - down);
    Color ink = highlightArea(item, g, words, item.image == null, true, state);
    if (item.image != null) {
      int wide = Math.min(preferredIconWidth, item.image.getWidth());
      int high = Math.min(preferredIconHeight, item.image.getHeight());
      item.image.draw(
        g,
        cell.x + ((inLine ? preferredIconWidth + 2 * GAP : cell.width) - wide) / 2,
        cell.y + GAP + (preferredIconHeight - high) / 2,
        wide,
        high,
        0
      );
    }
    g.setFont(getFont());
    g.setColor(ink);
    g.drawText(
      item.label,
      cell.x + (inLine ? preferredIconWidth + 2 * GAP : (cell.width - metrics.getTextWidth(item.label)) / 2),
      cell.y + (inLine ? (cell.height - metrics.getHeight()) / 2 : preferredIconHeight + GAP + 2)
    );
  }

  protected void itemAction(int index) {
    postEvent(new MenuEvent(MenuEvent.SELECTED, this, getItemAtIndex(index)));
  }

  public void doSelectedAction(int how) {
    MenuItem item = getItemAtIndex(selectedIndex);
    if (item != null && item.canBeChosen()) itemAction(selectedIndex);
  }

  public void doCancel() {
    postEvent(new MenuEvent(MenuEvent.ABORTED, this, null));
  }

  public void penPressed(Point point) {
    setSelectedItem(itemAt(point));
  }

  public void penClicked(Point point) {
    doSelectedAction(ByPen);
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    int key = event.key;
    int step =
      key == IKeys.RIGHT
        ? 1
        : key == IKeys.LEFT
          ? -1
          : key == IKeys.DOWN
            ? countTotalCols()
            : key == IKeys.UP
              ? -countTotalCols()
              : 0;
    if (step != 0) {
      setSelectedItem(Math.min(countItems() - 1, selectedIndex < 0 ? 0 : Math.max(0, selectedIndex + step)));
    } else if (Keyboard.isEnter(event)) {
      doSelectedAction(ByKeyboard);
    } else if (event.isCancelKey()) {
      doCancel();
    } else {
      super.onKeyEvent(event);
    }
  }

  /** A hook: adds to the menu for an item, and returns true to have it shown. */
  public boolean addToContextMenu(Menu menu, int index) {
    return false;
  }

  public void handleContextMenuItem(MenuItem chosen, int index) {}

  protected boolean doShowMenu(Point point) {
    Menu menu = new Menu();
    int index = selectedIndex;
    if (!addToContextMenu(menu, index)) return super.doShowMenu(point);
    menu.exec(this, point, event -> handleContextMenuItem((MenuItem) ((MenuEvent) event).selectedItem, index));
    return true;
  }
}
