package eve.ui;

import java.util.BitSet;

/** A list that asks a subclass for its items, and so can be very long. */
public abstract class SimpleList extends BasicList {

  private final BitSet selected = new BitSet();

  public SimpleList() {}

  public SimpleList(int rows, int columns, boolean multiSelect) {
    super(rows, columns, multiSelect);
  }

  public abstract String getDisplayItem(int index);

  public abstract int getItemCount();

  public abstract Object getObjectAt(int index);

  public int itemsSize() {
    return getItemCount();
  }

  public MenuItem getItemAt(int index) {
    if (!has(index)) return null;
    MenuItem item = new MenuItem();
    item.label = item.action = getDisplayItem(index);
    return item;
  }

  public Object getListItem(int index) {
    return getObjectAt(index);
  }

  public Object[] getListItems() {
    Object[] all = new Object[itemsSize()];
    for (int i = 0; i < all.length; i++) all[i] = getObjectAt(i);
    return all;
  }

  /** The subclass holds the items, so this only shows them anew. */
  public void setListItems(Object[] all) {
    listChanged();
  }

  public void changeItem(int index, Object item) {
    repaintItem(index);
  }

  public void listChanged() {
    selectAll(false);
    updateItems();
  }

  public Object getSelectedItem() {
    return has(selectedIndex) ? getObjectAt(selectedIndex) : null;
  }

  public boolean isSelected(int index) {
    return multiSelect ? selected.get(index) : index == selectedIndex;
  }

  public void selectItem(int index, boolean on) {
    if (!has(index)) return;
    super.selectItem(index, on);
    selected.set(index, on);
  }

  public void selectAll(boolean on) {
    if (on && multiSelect) {
      selected.set(0, itemsSize());
    } else if (!on) {
      selected.clear();
      selectedIndex = -1;
    }
  }

  public int[] getSelectedIndexes() {
    return findSelected();
  }

  public int getSelectedIndex(int which) {
    int[] all = findSelected();
    return which >= 0 && which < all.length ? all[which] : -1;
  }

  public void setSelectedIndexes(int[] indexes) {
    selectAll(false);
    for (int index : indexes) selectItem(index, true);
    repaintNow();
  }
}
