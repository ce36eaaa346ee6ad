package eve.data;

import eve.util.IntArray;
import java.util.Vector;

/** The items that are selected in each of several named lists. */
public class MultiListSelect extends PropertyList {

  public boolean singleItemPerList;

  public Vector getSelectedFor(String list) {
    if (getValue(list, null) == null) set(list, new SelectedItems());
    return (Vector) getValue(list, null);
  }

  public void setSelectedFor(String list, Vector items) {
    Vector copy = new SelectedItems();
    if (items != null) copy.addAll(items);
    set(list, copy);
  }

  public boolean isSelected(String list, Object item) {
    return getSelectedFor(list).contains(item);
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
    if (other == this) return;
    MultiListSelect source = (MultiListSelect) other;
    singleItemPerList = source.singleItemPerList;
    clear();
    for (String list : source.getNames()) setSelectedFor(list, source.getSelectedFor(list));
  }

  /** One list's selection. Saved projects name this class. */
  public static class SelectedItems extends Vector {}

  /** The selection in a single list. */
  public static class SingleListSelect extends MultiListSelect {

    protected String listName = "list";
    private Vector items;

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
      this.items = items;
      this.listName = listName;
      setSelected(selected);
    }

    public Vector getList() {
      return items;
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
      setSelected(toVector(items, indexes));
    }

    public boolean isSelected(Object item) {
      return isSelected(listName, item);
    }

    public void select(Object item, boolean selected) {
      select(listName, item, selected);
    }

    public void select(int index, boolean selected) {
      select(items.elementAt(index), selected);
    }

    public int[] getSelectedIndexes() {
      IntArray indexes = new IntArray();
      for (Object item : getSelected().toArray()) {
        if (items.contains(item)) indexes.add(items.indexOf(item));
      }
      return indexes.toIntArray();
    }

    public void copyFrom(Object other) {
      super.copyFrom(other);
      items = ((SingleListSelect) other).items;
      listName = ((SingleListSelect) other).listName;
    }
  }
}
