package eve.ui;

import eve.ui.event.MenuEvent;

/** A choice whose items may have menus of their own. */
public class MenuChoice extends Choice {

  private MenuItem chosenItem;

  public MenuChoice() {
    useMenuItems = true;
  }

  void chosen(MenuEvent event) {
    setSelectedItem((MenuItem) event.selectedItem);
    notifyAction();
  }

  public void setSelectedItem(MenuItem item) {
    chosenItem = item;
    select(items.indexOf(item));
  }

  public Object getSelectedItem() {
    return has(selectedIndex) ? getItemAt(selectedIndex) : chosenItem;
  }

  public String getText() {
    Object item = getSelectedItem();
    return item == null ? "" : item.toString();
  }

  public void selectItem(String label) {
    setSelectedItem(findItem(label, true));
  }

  public void setText(String label) {
    selectItem(label);
    if (chosenItem == null && label != null) setSelectedItem(new MenuItem(label));
  }
}
