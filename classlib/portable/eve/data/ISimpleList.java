package eve.data;

/** A list of items on the screen. */
public interface ISimpleList extends IIndexSelectable {
  int countListItems();
  Object getListItem(int index);
  Object[] getListItems();
  boolean itemIsVisible(int index, boolean fully);
  void makeItemVisible(int index);
  void setListItems(Object[] items);
  void updateItems();
}
