package eve.ui.table.data;

import eve.data.MultiListSelect;
import eve.data.Named;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.Frame;
import eve.ui.Gui;
import eve.ui.Panel;
import eve.ui.ScrollableHolder;
import eve.ui.VerticalScrollPanel;
import eve.ui.data.Editor;
import eve.ui.event.DataChangeEvent;
import eve.util.IntArray;
import java.util.Vector;

/** Lets the user tick items of a list. */
public class ListSelect extends Editor {

  public String listName;
  public int preferredRows = 10;
  public MultiListSelect selectData;

  private final CellPanel boxes = new CellPanel();

  public ListSelect() {
    this(false, null, false);
  }

  public ListSelect(String title, MultiListSelect.SingleListSelect choices) {
    this(false, title, true);
    setData(choices);
  }

  public ListSelect(boolean severalLists, String title, boolean withButtons) {
    if (title != null) this.title = title;
    resizable = true;
    addLast(new VerticalScrollPanel(new ScrollableHolder(boxes))).setPreferredSize(240, preferredRows * 22);
    if (withButtons) doButtons(DEFOKB | DEFCANCELB);
  }

  /** Null if the user cancels. */
  public static int[] select(String title, Frame parent, MultiListSelect.SingleListSelect choices) {
    return new ListSelect(title, choices).execute(parent, Gui.CENTER_FRAME) == IDCANCEL
      ? null
      : choices.getSelectedIndexes();
  }

  public static int[] select(String title, Frame parent, Vector items, Vector selected, boolean single) {
    return select(title, parent, new MultiListSelect.SingleListSelect(items, selected, single));
  }

  public static int select(String title, Frame parent, Vector items, int selected) {
    int[] chosen = select(title, parent, new MultiListSelect.SingleListSelect(items, selected));
    return chosen == null || chosen.length == 0 ? -1 : chosen[0];
  }

  public void setData(Object data) {
    if (data instanceof MultiListSelect.SingleListSelect) {
      setData((MultiListSelect) data, ((MultiListSelect.SingleListSelect) data).getListName());
    }
  }

  public void getData(Object data) {
    if (data != selectData && selectData != null && data instanceof MultiListSelect) {
      ((MultiListSelect) data).copyFrom(selectData);
    }
  }

  public void setData(MultiListSelect data, String name) {
    selectData = data;
    listName = name;
    boxes.removeAll();
    for (Object item : getActiveList()) {
      CheckBox box = new CheckBox(item instanceof Named ? ((Named) item).getName() : String.valueOf(item));
      box.setState(data.isSelected(name, item));
      box.addListener(event -> {
        if (event instanceof DataChangeEvent) choose(item, box.getState());
      });
      boxes.addLast(box).setCell(HSTRETCH);
    }
    boxes.addLast(new Panel());
    if (getWindow() != null) relayout(true);
  }

  private void choose(Object item, boolean chosen) {
    selectData.select(listName, item, chosen);
    if (selectData.singleItemPerList) setData(selectData, listName);
    selected(getActiveList().indexOf(item), listName, item);
  }

  protected void selected(int index, String list, Object item) {}

  public Vector getActiveList() {
    return selectData instanceof MultiListSelect.SingleListSelect
      ? ((MultiListSelect.SingleListSelect) selectData).getList()
      : selectData == null
        ? new Vector()
        : (Vector) selectData.getValue(listName, new Vector());
  }

  public int[] getChosenItems() {
    IntArray chosen = new IntArray();
    Vector items = getActiveList();
    for (int i = 0; i < items.size(); i++) {
      if (selectData.isSelected(listName, items.get(i))) chosen.add(i);
    }
    return chosen.toIntArray();
  }

  public void chooseAll(boolean chosen) {
    for (Object item : getActiveList()) selectData.select(listName, item, chosen);
    setData(selectData, listName);
    notifyDataChange();
  }

  public Button getToggleChooseAllButton() {
    return new Button("All/None") {
      public void doAction(int how) {
        toggleChooseAll();
      }
    };
  }

  public void toggleChooseAll() {
    chooseAll(getChosenItems().length < getActiveList().size());
  }
}
