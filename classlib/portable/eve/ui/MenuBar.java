package eve.ui;

import java.util.ArrayList;

/** A row of menus. Their events seem to be the bar's. */
public class MenuBar extends Holder {

  public boolean fade;

  private final CellPanel row = new CellPanel();
  private final ArrayList<PullDownMenu> menus = new ArrayList<>();

  public MenuBar() {
    addLast(row, STRETCH, VFILL | WEST);
  }

  public PullDownMenu addMenu(String title) {
    return addMenu(new Menu(), title);
  }

  public PullDownMenu addMenu(Menu menu, String title) {
    PullDownMenu added = new PullDownMenu(title, menu);
    addMenu(added);
    return added;
  }

  public void addMenu(PullDownMenu menu) {
    menu.myBar = this;
    menus.add(menu);
    row.addNext(menu, VSTRETCH);
  }

  /** A hook: one of the menus has opened or closed. */
  protected void menuChanged(Menu menu, boolean open) {}

  private int openIndex() {
    for (int i = 0; i < menus.size(); i++) {
      if (menus.get(i).menuIsActive()) return i;
    }
    return -1;
  }

  void switchTo(PullDownMenu menu) {
    int open = openIndex();
    if (open < 0 || menus.get(open) == menu) return;
    menus.get(open).closeMenu();
    menu.doAction(ByPen);
  }

  public boolean nextMenu(boolean forwards) {
    int open = openIndex();
    if (open < 0) return false;
    menus.get(open).closeMenu();
    menus.get((open + (forwards ? 1 : menus.size() - 1)) % menus.size()).doAction(ByKeyboard);
    return true;
  }
}
