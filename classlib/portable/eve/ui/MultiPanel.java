package eve.ui;

/** Shows one of several controls at a time. */
public interface MultiPanel {
  Control addItem(Control item, String tabName, String longName);
  int getItemCount();
  int getSelectedItem();
  void select(int index);
  void select(Control item);
  void select(String tabName);
}
