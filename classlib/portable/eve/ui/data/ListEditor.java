package eve.ui.data;

import eve.data.DataUnit;
import eve.data.Named;
import eve.fx.IImage;
import eve.fx.ImageCache;
import eve.sys.Event;
import eve.sys.FieldTransfer;
import eve.sys.Reflection;
import eve.ui.Button;
import eve.ui.ButtonPullDownMenu;
import eve.ui.CellPanel;
import eve.ui.Control;
import eve.ui.Gui;
import eve.ui.List;
import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.MessageBox;
import eve.ui.ScrollBarPanel;
import eve.ui.SplittablePanel;
import eve.ui.event.DataChangeEvent;
import java.util.Vector;

/** Adds, edits, orders and deletes the objects of a Vector. */
public class ListEditor extends Editor {

  public static final int ALL_BUTTONS = 63;
  public static final int DELETE_BUTTON = 4;
  public static final int EDIT_BUTTON = 16;
  public static final int NEW_BUTTON = 8;
  public static final int OPTION_DONT_SETUP = 0x400;
  public static final int OPTION_DO_HSPLIT = 0x2000;
  public static final int OPTION_DO_VSPLIT = 0x4000;
  public static final int OPTION_EDITOR_AFTER_LIST = 0x800;
  public static final int OPTION_EDITOR_BEFORE_LIST = 0x1000;
  public static final int OPTION_NO_LIST_MANIPULATION = 0x8000;
  public static final int TOOL_BUTTON = 32;
  public static final int TOPBOTTOM_BUTTONS = 2;
  public static final int UPDOWN_BUTTONS = 1;

  public boolean confirmDelete = true;
  public Editor defaultEditor;
  public Editor display;
  public Editor editor;
  public boolean editorOnTop = true;
  public String itemName = "Item";
  public Vector items = new Vector();
  public List list;
  public int listColumns = 30;
  public int listRows = 5;
  public String listTitle;
  public Object model;
  public Menu toolsMenu;
  public boolean useSplittablePanel = true;
  public boolean vSplit = true;
  public static IImage bottomIcon = loadImage("eve/bottomarrowsmall.png");
  public static IImage downIcon = loadImage("eve/downarrowsmall.png");
  public static IImage editIcon = loadImage("eve/editsmall.png");
  public static IImage topIcon = loadImage("eve/toparrowsmall.png");
  public static IImage upIcon = loadImage("eve/uparrowsmall.png");

  private Editor beside;
  private final CellPanel listPanel = new CellPanel();

  public ListEditor() {}

  public ListEditor(
    LiveData model,
    int displayOptions,
    int editorOptions,
    int newOptions,
    boolean editInPlace,
    int options
  ) {
    this.model = model;
    if ((options & OPTION_DONT_SETUP) == 0) {
      setup(model, displayOptions, editorOptions, newOptions, editInPlace, options);
    }
  }

  public ListEditor(Object model, boolean editInPlace, int options) {
    this.model = model;
    if ((options & OPTION_DONT_SETUP) == 0) setup(model, editInPlace, options);
  }

  public void setup(Object model, boolean editInPlace, int options) {
    if (model != null) this.model = model;
    Editor own = getEditor(this.model, 0);
    doStandardSetup(true, options, editInPlace ? own : null, editInPlace ? null : own, null);
  }

  /** An editor's options of -1 mean that there is no such editor. */
  public void setup(
    LiveData model,
    int displayOptions,
    int editorOptions,
    int newOptions,
    boolean verticalTools,
    int options
  ) {
    if (model != null) this.model = model;
    doStandardSetup(verticalTools, options, editorFor(displayOptions), editorFor(editorOptions), editorFor(newOptions));
  }

  private Editor editorFor(int options) {
    return options == -1 || model == null ? null : getEditor(model, options);
  }

  public void doStandardSetup(boolean verticalTools, int options, Editor display, Editor editor, Editor forNew) {
    this.display = display;
    this.editor = editor;
    defaultEditor = forNew == null ? editor : forNew;
    beside = display;
    list = new List(listRows, listColumns, false);
    if ((options & (OPTION_DO_HSPLIT | OPTION_DO_VSPLIT)) != 0) vSplit = (options & OPTION_DO_VSPLIT) != 0;
    if ((options & (OPTION_EDITOR_AFTER_LIST | OPTION_EDITOR_BEFORE_LIST)) != 0) {
      editorOnTop = (options & OPTION_EDITOR_BEFORE_LIST) != 0;
    }
    setListTitle(listTitle);
    listPanel.addNext(new ScrollBarPanel((List) addField(list, "theList")), !verticalTools);
    if ((options & OPTION_NO_LIST_MANIPULATION) == 0) {
      listPanel
        .addLast(getToolBar(verticalTools, (options & ALL_BUTTONS) == 0 ? ALL_BUTTONS : options))
        .setCell(verticalTools ? VSTRETCH : HSTRETCH)
        .setControl(DONTFILL | NORTHWEST);
    }
    if (beside == null) {
      addLast(listPanel);
    } else {
      addField(beside, "theEditor");
      SplittablePanel split = useSplittablePanel
        ? new SplittablePanel(vSplit ? SplittablePanel.VERTICAL : SplittablePanel.HORIZONTAL)
        : null;
      if (split != null) addLast(split);
      for (Control part : editorOnTop ? new Control[] { beside, listPanel } : new Control[] { listPanel, beside }) {
        CellPanel side = split == null ? (CellPanel) addNext(new CellPanel(), vSplit) : split.getNextPanel();
        side.setCell(part == beside && vSplit ? HSTRETCH : STRETCH);
        side.addLast(part);
      }
    }
    itemsChanged(false, 0);
  }

  public void setListTitle(String title) {
    listTitle = title;
    if (title != null) listPanel.setText(title);
  }

  protected Button addButton(CellPanel bar, boolean vertical, IImage icon, String field, String tip) {
    Button button = AppForm.toolButton(this, field, icon, tip, false);
    bar.addNext(button, vertical);
    return button;
  }

  protected Button addButton(CellPanel bar, boolean vertical, String icon, String field, String tip) {
    return addButton(bar, vertical, ImageCache.cache.getImage(icon), field, tip);
  }

  public CellPanel getToolBar(boolean vertical, int buttons) {
    CellPanel bar = new CellPanel();
    if ((buttons & NEW_BUTTON) != 0) addButton(bar, vertical, "eve/newsmall.png", "newItem", "New " + itemName);
    if ((buttons & EDIT_BUTTON) != 0 && editor != null && editor != beside) {
      addButton(bar, vertical, editIcon, "editItem", "Edit " + itemName);
    }
    if ((buttons & DELETE_BUTTON) != 0) {
      addButton(bar, vertical, "eve/deletesmall.png", "deleteItem", "Delete " + itemName);
    }
    for (String move : new String[] { "Top", "Up", "Down", "Bottom" }) {
      boolean step = move.equals("Up") || move.equals("Down");
      if ((buttons & (step ? UPDOWN_BUTTONS : TOPBOTTOM_BUTTONS)) == 0) continue;
      addButton(
        bar,
        vertical,
        step ? (move.equals("Up") ? upIcon : downIcon) : move.equals("Top") ? topIcon : bottomIcon,
        (step ? "move" : "moveTo") + move,
        "Move " + (step ? "" : "to ") + move
      );
    }
    if ((buttons & TOOL_BUTTON) != 0 && toolsMenu != null) bar.addNext(new ButtonPullDownMenu("", toolsMenu), vertical);
    return bar;
  }

  public Editor getEditor(Object item, int options) {
    if (item instanceof LiveData) return ((LiveData) item).getEditor(options);
    Editor made = new Editor();
    made.setFields(made, item);
    return made;
  }

  public Editor getDataEditor() {
    return editor == null ? display : editor;
  }

  public int getItemCount() {
    return items.size();
  }

  public Object getItem(int index) {
    return index < 0 || index >= items.size() ? null : items.get(index);
  }

  public Object getNewObject() {
    return model instanceof DataUnit ? ((DataUnit) model).getNew() : Reflection.newInstance(Reflection.toClass(model));
  }

  public String getNameFor(Object item) {
    return item instanceof Named ? ((Named) item).getName() : String.valueOf(item);
  }

  public Object getToPutInList(Object item) {
    IImage icon = item instanceof LiveData ? ((LiveData) item).getIcon() : null;
    MenuItem entry = new MenuItem();
    entry.label = getNameFor(item);
    return icon == null ? entry : entry.iconize(entry.label, icon, true);
  }

  public void setData(Object data) {
    if (!(data instanceof Vector)) return;
    int selected = data == items && list != null ? list.selectedIndex : 0;
    items = (Vector) data;
    itemsChanged(false, Math.max(selected, 0));
  }

  public void getData(Object data) {
    if (data == items || !(data instanceof Vector)) return;
    ((Vector) data).clear();
    ((Vector) data).addAll(items);
  }

  public void make(boolean remake) {
    if (list != null) itemsChanged(false, Math.max(list.selectedIndex, 0));
    super.make(remake);
  }

  public void itemsChanged(boolean notify, int select) {
    if (list == null) return;
    Object[] entries = new Object[getItemCount()];
    for (int i = 0; i < entries.length; i++) entries[i] = getToPutInList(getItem(i));
    list.setListItems(entries);
    select = Math.min(select, entries.length - 1);
    if (select >= 0) list.selectAndView(select);
    newSelected(select);
    if (notify) notifyDataChange();
  }

  public void nameChanged(int index) {
    if (getItem(index) == null) return;
    list.changeItem(index, getToPutInList(getItem(index)));
    list.repaintNow();
  }

  protected void newSelected(int index) {
    if (beside == null) return;
    Object item = getItem(index);
    beside.modify(item == null ? Disabled : 0, item == null ? 0 : Disabled);
    if (item == null && model != null) item = Reflection.newInstance(Reflection.toClass(model));
    if (item != null) {
      beside.setObject(item);
      beside.toControls();
    }
    beside.repaintNow();
  }

  protected boolean execEditor(Object item, Editor dialog) {
    Object copy = item instanceof DataUnit ? ((DataUnit) item).getCopy() : item;
    dialog.setObject(copy);
    dialog.toControls();
    if (!dialog.hasExitButton()) dialog.doButtons(OKB | CANCELB);
    if (dialog.execute(getFrame(), Gui.CENTER_FRAME) == IDCANCEL) return false;
    if (copy != item) ((DataUnit) item).copyFrom(copy);
    return true;
  }

  public final void doAddNew(Object item) {
    doAddNew(item, -1, true);
  }

  public void doAddNew(Object item, int index, boolean select) {
    if (item == null) item = getNewObject();
    if (item == null) return;
    if (index < 0 || index > items.size()) index = items.size();
    items.insertElementAt(item, index);
    itemsChanged(true, select || list == null ? index : list.selectedIndex);
  }

  public void doEdit(int index) {
    if (getItem(index) != null && editor != null && editor != beside && execEditor(getItem(index), editor)) {
      itemsChanged(true, index);
    }
  }

  public void doDelete(int index, boolean confirm) {
    if (
      getItem(index) == null ||
      (confirm &&
        new MessageBox("Delete " + itemName, "Delete " + getNameFor(getItem(index)) + "?", MBYESNO).execute() != IDYES)
    ) {
      return;
    }
    items.removeElementAt(index);
    itemsChanged(true, index);
  }

  protected void shift(int from, int to) {
    if (getItem(from) == null || getItem(to) == null) return;
    items.insertElementAt(items.remove(from), to);
    itemsChanged(true, to);
  }

  public void action(String name, Editor source) {
    int index = list == null ? -1 : list.selectedIndex;
    switch (name) {
      case "newItem":
        Object item = getNewObject();
        boolean asksFirst = item != null && defaultEditor != null && defaultEditor != editor && defaultEditor != beside;
        if (!asksFirst || execEditor(item, defaultEditor)) doAddNew(item);
        break;
      case "editItem":
      case "theList":
        doEdit(index);
        break;
      case "deleteItem":
        doDelete(index, confirmDelete);
        break;
      case "moveUp":
        shift(index, index - 1);
        break;
      case "moveDown":
        shift(index, index + 1);
        break;
      case "moveToTop":
        shift(index, 0);
        break;
      case "moveToBottom":
        shift(index, getItemCount() - 1);
        break;
      default:
        super.action(name, source);
    }
  }

  public void fieldChanged(FieldTransfer field, Editor source) {
    if (field.dataInterface == beside) nameChanged(list.selectedIndex);
    super.fieldChanged(field, source);
  }

  /** Choosing an item changes no data, so the forms around this one do not hear of it. */
  public void onEvent(Event event) {
    if (event.target == list && event instanceof DataChangeEvent) {
      event.consumed = true;
      newSelected(list.selectedIndex);
    } else {
      super.onEvent(event);
    }
  }
}
