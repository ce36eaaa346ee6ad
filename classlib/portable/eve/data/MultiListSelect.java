package eve.data;

import eve.util.IntArray;
import eve.util.mVector;
import java.util.Vector;

/** The items that are selected in each of several named lists. */
public class MultiListSelect extends PropertyList {

  /** Whether even asking not to make a list's selection makes one. */
  public boolean createIfNotPresent;
  public boolean singleItemPerList;
  public AvailableLists availableLists;

  public Vector getSelectedFor(String list) {
    return getSelectedFor(list, true);
  }

  public Vector getSelectedFor(String list, boolean create) {
    Property entry = getOrCreateEntry(list, create);
    return entry == null ? null : (Vector) entry.value;
  }

  protected Property getOrCreateEntry(String list, boolean create) {
    if ((create || createIfNotPresent) && getValue(list, null) == null) set(list, new SelectedItems());
    return get(list);
  }

  private Vector itemsOf(String list) {
    return availableLists == null ? null : availableLists.getList(list);
  }

  /** Null when the list is not among the available ones. */
  public int[] getSelectedIndexesFor(String list) {
    Vector items = itemsOf(list);
    if (items == null) return null;
    IntArray indexes = new IntArray();
    for (Object item : mVector.toArray(getSelectedFor(list, false))) {
      if (items.contains(item)) indexes.add(items.indexOf(item));
    }
    return indexes.toIntArray();
  }

  public void select(String list, int index, boolean selected) {
    if (itemsOf(list) != null) select(list, itemsOf(list).elementAt(index), selected);
  }

  public void selectAll(String list) {
    selectAll(list, availableLists);
  }

  public void selectAll(String list, AvailableLists lists) {
    if (lists != null) setSelectedFor(list, lists.getList(list));
  }

  public void setSelectedFor(String list, Vector items) {
    Vector copy = new SelectedItems();
    if (items != null) copy.addAll(items);
    set(list, copy);
  }

  public boolean isSelected(String list, Object item) {
    return get(list) != null && getSelectedFor(list).contains(item);
  }

  public void selectNone(String list) {
    getSelectedFor(list).clear();
  }

  public void select(String list, Object item, boolean selected) {
    if (selected && singleItemPerList) selectNone(list);
    if (!selected) getSelectedFor(list).removeElement(item);
    else if (!isSelected(list, item)) getSelectedFor(list).addElement(item);
  }

  public static Vector toVector(Vector items, int[] indexes) {
    Vector chosen = new Vector();
    for (int index : indexes) {
      if (index >= 0 && index < items.size()) chosen.addElement(items.elementAt(index));
    }
    return chosen;
  }

  public void copyFrom(Object other) {
    if (other == this || !(other instanceof MultiListSelect)) return;
    MultiListSelect source = (MultiListSelect) other;
    singleItemPerList = source.singleItemPerList;
    availableLists = source.availableLists;
    clear();
    for (String list : source.getNames()) setSelectedFor(list, source.getSelectedFor(list));
  }

  /** The items that each list offers. */
  public static class AvailableLists extends PropertyList {

    public void addList(String name, Vector items) {
      set(name, items);
    }

    public Vector getList(String name) {
      return (Vector) getValue(name, null);
    }

    public void removeList(String name) {
      remove(name);
    }
  }

  /** One list's selection. Saved projects name this class. */
  public static class SelectedItems extends Vector {}

  /** The selection in a single list. */
  public static class SingleListSelect extends MultiListSelect {

    protected String listName = "list";

    public SingleListSelect() {
      this(new Vector(), null, false);
    }

    public SingleListSelect(Vector items, int selected) {
      this(items, toVector(items, new int[] { selected }), true);
    }

    public SingleListSelect(Vector items, Vector selected) {
      this(items, selected, false);
    }

    public SingleListSelect(Vector items, Vector selected, boolean single) {
      this(items, selected, "list");
      singleItemPerList = single;
    }

    public SingleListSelect(Vector items, Vector selected, String listName) {
      availableLists = new AvailableLists();
      availableLists.addList(listName, items);
      this.listName = listName;
      setSelected(selected);
    }

    public Vector getList() {
      return availableLists.getList(listName);
    }

    public String getListName() {
      return listName;
    }

    public Vector getSelected() {
      return getSelectedFor(listName);
    }

    public void setSelected(Vector selected) {
      setSelectedFor(listName, selected);
    }

    public void setSelectedIndexes(int[] indexes) {
      setSelected(toVector(getList(), indexes));
    }

    public boolean isSelected(Object item) {
      return isSelected(listName, item);
    }

    public void select(Object item, boolean selected) {
      select(listName, item, selected);
    }

    public void select(int index, boolean selected) {
      select(listName, index, selected);
    }

    public int[] getSelectedIndexes() {
      return getSelectedIndexesFor(listName);
    }

    public void copyFrom(Object other) {
      super.copyFrom(other);
      if (other instanceof SingleListSelect) listName = ((SingleListSelect) other).listName;
    }
  }
}
