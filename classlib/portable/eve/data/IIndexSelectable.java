package eve.data;

/** Something with items that are selected by their indexes. */
public interface IIndexSelectable {
  int countSelectedIndexes();
  int getSelectedIndex(int which);
  int[] getSelectedIndexes();
  boolean isSelected(int index);
  void select(int index, boolean selected);
  void setSelectedIndexes(int[] indexes);
}
