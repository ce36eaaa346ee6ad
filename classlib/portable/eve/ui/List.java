package eve.ui;

/** A list that holds its own items. */
public class List extends BasicList implements ScrollClient, Selectable {

  public List(int rows, int columns, boolean multiSelect) {
    super(rows, columns, multiSelect);
  }

  public MenuItem addItem(String label) {
    return addItem((Object) label);
  }

  public Object getListItem(int index) {
    return items.get(index);
  }

  public Object[] getListItems() {
    return items.toArray();
  }

  public void setListItems(Object[] all) {
    removeAll();
    for (Object item : all) addItem(item);
    updateItems();
  }

  public boolean isSelected(int index) {
    return multiSelect ? has(index) && (getItemAt(index).modifiers & MenuItem.Selected) != 0 : index == selectedIndex;
  }

  public void selectItem(int index, boolean selected) {
    if (!has(index)) return;
    super.selectItem(index, selected);
    if (!multiSelect) return;
    MenuItem item = getItemAt(index);
    item.modifiers = selected ? item.modifiers | MenuItem.Selected : item.modifiers & ~MenuItem.Selected;
    if (selected) items.set(index, item);
  }

  public void selectAll(boolean selected) {
    for (int i = 0; i < itemsSize() && (multiSelect || !selected); i++) selectItem(i, selected);
  }

  public int[] getSelectedIndexes() {
    return findSelected();
  }

  public int getSelectedIndex(int which) {
    int[] selected = findSelected();
    return which >= 0 && which < selected.length ? selected[which] : -1;
  }

  public void setSelectedIndexes(int[] indexes) {
    selectAll(false);
    for (int index : indexes) selectItem(index, true);
    repaintNow();
  }

  public boolean hasSelection() {
    return getSelectedIndex(0) >= 0;
  }

  public boolean noSelection() {
    boolean had = hasSelection();
    setSelectedIndexes(new int[0]);
    return had;
  }

  public Object getSelection() {
    int[] selected = findSelected();
    Object[] chosen = new Object[selected.length];
    for (int i = 0; i < chosen.length; i++) chosen[i] = items.get(selected[i]);
    return chosen.length == 0 ? null : chosen;
  }

  public boolean deleteSelection() {
    int[] selected = findSelected();
    for (int i = selected.length - 1; i >= 0; i--) deleteItem(selected[i]);
    updateItems();
    return selected.length > 0;
  }

  public boolean replaceSelection(Object replacement) {
    int at = hasSelection() ? getSelectedIndex(0) : itemsSize();
    deleteSelection();
    for (Object item : replacement instanceof Object[] ? (Object[]) replacement : new Object[] { replacement }) {
      insertItemAt(item, at++);
    }
    updateItems();
    return true;
  }
}
