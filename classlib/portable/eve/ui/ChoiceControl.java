package eve.ui;

import eve.fx.Color;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.IconAndText;
import eve.fx.Rect;
import eve.util.Intable;
import evemaker.ui.Icons;
import evemaker.ui.Theme;
import java.util.Objects;
import java.util.Vector;

/** A control with a row for each of its items, which may be MenuItems, images or anything with a text. */
public class ChoiceControl extends Control implements Intable {

  public Color blockColor = Theme.SELECTION;
  protected boolean blockSelected = true;
  public boolean calculateWidth = true;
  public Control container;
  public int displayRows = 5;
  public boolean dontAutoScroll;
  public int dropButtonWidth = 17;
  public boolean dropDownButton;
  protected int firstItem;
  public boolean indentDropItems;
  protected boolean isAList;
  protected boolean isSingleLine;
  public int itemHeight = -1;
  public Vector items = new Vector();
  public boolean noWrapAround;
  public boolean notifyDataChangeOnSelect = true;
  public int selectedIndex = -1;
  public boolean shortenItems;
  public int spacing = 1;
  public boolean useMenuItems = true;
  public int xOffset;
  protected int xShift;

  static final int MARK_WIDTH = 16;
  private static final int SEPARATOR_HEIGHT = 7;
  private static final int INDENT = 10;

  private int measuredItemHeight;

  public ChoiceControl() {
    modify(HasData | WantDrag, 0);
    borderWidth = 1;
  }

  public int itemsSize() {
    return items == null ? 0 : items.size();
  }

  boolean has(int index) {
    return index >= 0 && index < itemsSize();
  }

  private static MenuItem asMenuItem(Object item) {
    if (item instanceof MenuItem) return (MenuItem) item;
    MenuItem made = new MenuItem();
    if (item instanceof Menu) {
      made.set(((Menu) item).text).subMenu = (Menu) item;
    } else if (item instanceof IImage) {
      made.set(item instanceof IconAndText ? ((IconAndText) item).text : "").image = (IImage) item;
    } else if (item != null) {
      made.label = made.action = item.toString();
      if (made.label.equals("-")) made.modifiers = MenuItem.Separator;
    }
    if (!(item instanceof String)) made.data = item;
    return made;
  }

  public MenuItem getItemAt(int index) {
    return has(index) ? asMenuItem(items.get(index)) : null;
  }

  protected Object getItemToAdd(Object item) {
    return !useMenuItems ? item : item instanceof String && !isAList ? new MenuItem((String) item) : asMenuItem(item);
  }

  public MenuItem addItem(Object item) {
    return insertItemAt(item, itemsSize());
  }

  public MenuItem insertItemAt(Object item, int index) {
    Object added = getItemToAdd(item);
    index = Math.max(0, Math.min(index, items.size()));
    items.insertElementAt(added, index);
    if (selectedIndex >= index && selectedIndex < itemsSize() - 1) selectedIndex++;
    itemsChanged();
    return asMenuItem(added);
  }

  public MenuItem[] addItems(String[] labels) {
    MenuItem[] added = new MenuItem[labels == null ? 0 : labels.length];
    for (int i = 0; i < added.length; i++) added[i] = addItem(labels[i]);
    return added;
  }

  public void addSection(Object[] section, boolean separate) {
    if (separate && itemsSize() > 0) addItem("-");
    for (Object item : section) addItem(item);
  }

  public void changeItem(int index, Object item) {
    if (!has(index)) return;
    items.set(index, getItemToAdd(item));
    repaintItem(index);
  }

  public boolean deleteItem(int index) {
    if (!has(index)) return false;
    items.removeElementAt(index);
    selectedIndex = selectedIndex == index ? -1 : selectedIndex > index ? selectedIndex - 1 : selectedIndex;
    itemsChanged();
    return true;
  }

  public boolean removeAll() {
    boolean hadAny = itemsSize() > 0;
    items.clear();
    selectedIndex = -1;
    firstItem = 0;
    itemsChanged();
    return hadAny;
  }

  private void itemsChanged() {
    measuredItemHeight = 0;
    if (isAList && getWindow() != null) repaint();
  }

  public void updateItems() {
    measuredItemHeight = 0;
    firstItem = Math.max(0, Math.min(firstItem, itemsSize() - getScreenRows()));
    if (ss != null) ss.checkScrolls();
    repaintNow();
  }

  public int indexOf(Object item) {
    for (int i = 0; i < itemsSize(); i++) {
      if (getItemAt(i).equals(item) || (i < items.size() && Objects.equals(items.get(i), item))) return i;
    }
    return -1;
  }

  public MenuItem findItem(String label, boolean inSubMenus) {
    for (int i = 0; i < itemsSize(); i++) {
      MenuItem item = getItemAt(i);
      MenuItem found = item.equals(label)
        ? item
        : inSubMenus && item.subMenu != null
          ? item.subMenu.findItem(label, true)
          : null;
      if (found != null) return found;
    }
    return null;
  }

  /** The next item after an index that starts with a letter or has it as its hot key, or -1. */
  protected int findKeyed(int key, int after) {
    int count = itemsSize();
    char wanted = Character.toLowerCase((char) key);
    for (int step = 1; step <= count; step++) {
      int index = (Math.max(after, -1) + step) % count;
      MenuItem item = getItemAt(index);
      char own =
        item.hotkey != 0 ? (char) item.hotkey : item.label == null || item.label.isEmpty() ? 0 : item.label.charAt(0);
      if (item.canBeChosen() && Character.toLowerCase(own) == wanted) return index;
    }
    return -1;
  }

  public void modifyItems(String[] labels, int toSet, int toClear, boolean inSubMenus) {
    for (String label : labels) {
      MenuItem item = findItem(label, inSubMenus);
      if (item != null) item.modifiers = (item.modifiers | toSet) & ~toClear;
    }
  }

  public boolean checkOnlyOne(Object[] group, Object chosen, boolean inSubMenus) {
    boolean found = false;
    for (Object each : group) {
      MenuItem item = each instanceof MenuItem ? (MenuItem) each : findItem(each.toString(), inSubMenus);
      if (item == null) continue;
      boolean on = item.equals(chosen);
      item.modifiers = on ? item.modifiers | MenuItem.Checked : item.modifiers & ~MenuItem.Checked;
      found |= on;
    }
    return found;
  }

  public void changeModifiers(int toSet, int toClear) {
    for (int i = 0; i < itemsSize(); i++) {
      MenuItem item = getItemAt(i);
      item.modifiers = (item.modifiers | toSet) & ~toClear;
    }
  }

  // The selection

  public boolean isSelected(int index) {
    return index == selectedIndex;
  }

  public Object getSelectedItem() {
    return has(selectedIndex) ? items.get(selectedIndex) : null;
  }

  public int getInt() {
    return selectedIndex;
  }

  public void setInt(int index) {
    select(index);
  }

  public String getText() {
    return has(selectedIndex) ? getItemAt(selectedIndex).label : "";
  }

  public void setText(String text) {
    select(indexOf(text));
  }

  protected String getDisplayString() {
    return getText();
  }

  public void setData(Object data) {
    if (data instanceof Number) {
      select(((Number) data).intValue());
    } else {
      select(indexOf(data));
    }
  }

  public void select(int index) {
    selectOnly(index);
    repaintNow();
  }

  public void select(int index, boolean selected) {
    selectItem(index, selected);
    repaintNow();
  }

  void selectOnly(int index) {
    selectedIndex = index < itemsSize() || !isAList ? index : -1;
  }

  public void selectItem(int index, boolean selected) {
    if (selected) {
      selectedIndex = index;
    } else if (selectedIndex == index) {
      selectedIndex = -1;
    }
  }

  public void selectItem(String label) {
    trySelectItem(label);
  }

  public boolean trySelectItem(String label) {
    int index = indexOf(label);
    if (index >= 0) select(index);
    return index >= 0;
  }

  public void selectItems(int first, int last, boolean selected) {
    for (int i = Math.min(first, last); i <= Math.max(first, last); i++) selectItem(i, selected);
  }

  public void selectOrUnselect(int index) {
    selectItem(index, !isSelected(index));
    repaintItem(index);
  }

  /** The nearest item in a direction that can be chosen, or the selected one if there is none. */
  int neighbour(int direction) {
    int count = itemsSize();
    int from = selectedIndex < 0 && direction < 0 ? count : selectedIndex;
    for (int step = 1; step <= count; step++) {
      int index = from + direction * step;
      if (!has(index) && (noWrapAround || isAList)) break;
      index = (index + count) % count;
      if (getItemAt(index).canBeChosen()) return index;
    }
    return selectedIndex;
  }

  public void selectNext() {
    moveSelection(neighbour(1));
  }

  public void selectPrev() {
    moveSelection(neighbour(-1));
  }

  /** Selects as the user would, with the events that follow. */
  void moveSelection(int index) {
    int before = selectedIndex;
    if (index == before || !has(index)) return;
    selectOnly(index);
    makeVisible(index);
    repaintNow();
    notifySelection(before, index);
  }

  public void notifySelection(int before, int now) {
    if (before != now && notifyDataChangeOnSelect) notifyDataChange();
  }

  // Geometry

  protected int getItemHeight() {
    if (itemHeight > 0) return itemHeight;
    if (measuredItemHeight > 0) return measuredItemHeight;
    int tallest = getFontMetrics().getHeight();
    for (int i = 0; items != null && i < items.size(); i++) {
      Object item = items.get(i);
      Object picture = item instanceof MenuItem ? ((MenuItem) item).image : item;
      if (picture instanceof IImage) tallest = Math.max(tallest, ((IImage) picture).getHeight());
    }
    return (measuredItemHeight = tallest + (isAList ? 2 : isSingleLine ? 0 : 6));
  }

  int heightOf(int index) {
    return !isAList && (getItemAt(index).modifiers & MenuItem.Separator) != 0 ? SEPARATOR_HEIGHT : getItemHeight();
  }

  int topOf(int index) {
    if (isAList) return borderWidth + (index - firstItem) * getItemHeight();
    int top = borderWidth;
    for (int i = firstItem; i < index; i++) top += heightOf(i);
    return top;
  }

  int rowsIn(int room) {
    int left = room - 2 * borderWidth;
    if (isAList) return Math.max(0, left / getItemHeight());
    int count = 0;
    for (int i = itemsSize() - 1; i >= 0 && (left -= heightOf(i)) >= 0; i--) count++;
    return count;
  }

  public int getScreenRows() {
    return rowsIn(height);
  }

  public int getDisplayRows() {
    return displayRows > 0 ? displayRows : itemsSize();
  }

  public int getMenuHeight() {
    int total = 2 * borderWidth;
    for (int i = 0; i < getDisplayRows(); i++) total += has(i) ? heightOf(i) : getItemHeight();
    return total;
  }

  protected int getMenuWidth() {
    return getMenuWidth(!isAList && !isSingleLine, !isAList && !isSingleLine);
  }

  public int getMenuWidth(boolean withMarks, boolean withArrows) {
    FontMetrics metrics = getFontMetrics();
    int widest = 0;
    for (int i = 0; i < itemsSize(); i++) {
      MenuItem item = getItemAt(i);
      widest = Math.max(
        widest,
        indentOf(item, i) +
          (item.image != null ? item.image.getWidth() : metrics.getTextWidth(item.label == null ? "" : item.label))
      );
    }
    return widest + 2 * (spacing + borderWidth + 1) + (withMarks ? MARK_WIDTH : 0) + (withArrows ? MARK_WIDTH : 0);
  }

  private int indentOf(MenuItem item, int index) {
    return xOffset + (item.indentLevel >= 0 ? item.indentLevel : indentDropItems && !isSingleLine ? index : 0) * INDENT;
  }

  protected Rect getDataRect(Rect destination) {
    return Rect.unNull(destination).set(
      borderWidth,
      borderWidth,
      width - 2 * borderWidth - (dropDownButton ? dropButtonWidth : 0),
      height - 2 * borderWidth
    );
  }

  public void make(boolean remake) {
    measuredItemHeight = 0;
    super.make(remake);
  }

  protected void calculateSizes() {
    measuredItemHeight = 0;
    preferredWidth = calculateWidth ? getMenuWidth() : calculateTextSize(columns, 1, null).width;
    preferredHeight = getMenuHeight();
  }

  public boolean itemIsVisible(int index, boolean fully) {
    return has(index) && index >= firstItem && topOf(index) + (fully ? heightOf(index) : 1) <= height - borderWidth;
  }

  boolean scrollTo(int first) {
    int wanted = Math.max(0, Math.min(first, itemsSize() - Math.max(1, getScreenRows())));
    if (wanted == firstItem) return false;
    firstItem = wanted;
    repaintNow();
    if (ss != null) ss.updateScroll(IScroll.Vertical);
    return true;
  }

  public boolean makeVisible(int index) {
    if (isSingleLine || height == 0 || !has(index) || itemIsVisible(index, true)) return false;
    return scrollTo(index < firstItem ? index : index - Math.max(1, getScreenRows()) + 1);
  }

  public void makeItemVisible(int index) {
    makeVisible(index);
  }

  public boolean centerItem(int index) {
    return has(index) && scrollTo(index - getScreenRows() / 2);
  }

  public boolean centerSelected() {
    return centerItem(selectedIndex);
  }

  // Painting

  public Color getBlockColor() {
    return blockColor;
  }

  public void doPaint(Graphics g, Rect area) {
    paintBox(g);
    doPaintData(g);
    if (isAList) Theme.border(g, 0, 0, width, height, borderStyle, borderWidth, borderColor);
  }

  protected void paintBox(Graphics g) {
    Theme.fill(g, 0, 0, width, height, backGround != null ? backGround : isEnabled() ? Theme.PAGE : Theme.WINDOW);
  }

  protected void doPaintData(Graphics g) {
    for (int i = firstItem; i < itemsSize() && topOf(i) < height; i++) paintItem(g, i);
  }

  public void repaintItem(int index) {
    if (itemIsVisible(index, false)) repaintNow(null, new Rect(0, topOf(index), width, heightOf(index)));
  }

  public void paintItem(Graphics g, int index) {
    paintItem(g, index, isSelected(index));
  }

  protected void blocked(Graphics g, int x, int y, int width, int height, boolean selected) {
    if (selected) Theme.fill(g, x, y, width, height, getBlockColor());
  }

  public void paintItem(Graphics g, int index, boolean selected) {
    if (g == null) {
      repaintItem(index);
      return;
    }
    MenuItem item = getItemAt(index);
    if (item == null) return;
    int top = topOf(index);
    int high = heightOf(index);
    if ((item.modifiers & MenuItem.Separator) != 0) {
      Theme.fill(g, 4, top + high / 2, width - 8, 1, Theme.BORDER);
      return;
    }
    blocked(
      g,
      borderWidth,
      top,
      width - 2 * borderWidth,
      high,
      selected && blockSelected && (item.modifiers & MenuItem.MODIFIER_DONT_HIGHLIGHT) == 0
    );
    boolean isChecked = (item.modifiers & MenuItem.Checked) != 0;
    if (isChecked) Icons.glyph("tick", Theme.ACCENT).draw(g, borderWidth + 1, top + (high - MARK_WIDTH) / 2, 0);
    int mark = isChecked || !isAList ? MARK_WIDTH : 0;
    paintFace(g, item, borderWidth + spacing + 1 + mark + indentOf(item, index) - xShift, top, high);
    if (item.subMenu != null) Theme.arrow(g, width - MARK_WIDTH / 2 - 1, top + high / 2, Right, textColor());
  }

  void paintFace(Graphics g, MenuItem item, int x, int y, int high) {
    boolean enabled = isEnabled() && (item.modifiers & MenuItem.Disabled) == 0;
    FontMetrics metrics = getFontMetrics();
    g.setFont(getFont());
    g.setColor(enabled ? getForeground() : Theme.DISABLED_TEXT);
    if (item.image != null) {
      item.image.draw(g, x, y + (high - item.image.getHeight()) / 2, enabled ? 0 : DISABLED);
    } else if (item.label != null) {
      Painter.label(
        g,
        metrics,
        shortenItems ? shortened(item.label, width - x - spacing, metrics) : item.label,
        item.hotkey,
        x,
        y + (high - metrics.getHeight()) / 2
      );
    }
  }

  private static String shortened(String label, int room, FontMetrics metrics) {
    String shown = label;
    for (int length = label.length() - 1; length > 0 && metrics.getTextWidth(shown) > room; length--) {
      shown = label.substring(0, length) + "...";
    }
    return shown;
  }
}
