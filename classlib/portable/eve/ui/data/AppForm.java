package eve.ui.data;

import eve.fx.IImage;
import eve.fx.IconAndText;
import eve.fx.ImageCache;
import eve.ui.Button;
import eve.ui.Card;
import eve.ui.CellPanel;
import eve.ui.Control;
import eve.ui.Gui;
import eve.ui.Menu;
import eve.ui.MenuBar;
import eve.ui.MenuItem;
import eve.ui.PullDownMenu;
import eve.ui.TabbedPanel;
import java.util.Vector;

/** An application's main form: menus and tools above its data or its tabs. */
public class AppForm extends Editor {

  public static final int SHOW_EXIT_BUTTON = 16;
  public static final int SHOW_NEW_BUTTON = 1;
  public static final int SHOW_OPEN_BUTTON = 2;
  public static final int SHOW_SAVE_AS_BUTTON = 8;
  public static final int SHOW_SAVE_BUTTON = 4;

  public MenuItem chosenMenuItem;
  public CellPanel data;
  public MenuBar menus = new MenuBar();
  public TabbedPanel tabs;
  public CellPanel tools = new CellPanel();

  private static final String[] COMMANDS = { "New", "Open", "Save", "Save As", "Exit" };

  public AppForm() {
    this(false, false);
  }

  public AppForm(Object edited) {
    this(edited, false, false);
  }

  public AppForm(boolean useTabs, boolean autoExpand) {
    this(null, useTabs, autoExpand);
  }

  public AppForm(Object edited, boolean useTabs, boolean autoExpand) {
    this(edited, useTabs, autoExpand, true);
  }

  /** Tabs that expand are tools above the data panel; otherwise they replace it. */
  public AppForm(Object edited, boolean useTabs, boolean autoExpand, boolean placeTools) {
    setFields(edited);
    resizable = true;
    if (useTabs) tabs = new TabbedPanel();
    if (!useTabs || autoExpand) data = new CellPanel();

    if (tabs == null) {
      CellPanel top = new CellPanel();
      if (placeTools) top.addNext(menus).setCell(DONTSTRETCH);
      if (placeTools) {
        top
          .addNext(tools)
          .setCell(HSTRETCH)
          .setControl(DONTFILL | WEST);
      }
      addLast(top).setCell(HSTRETCH);
    } else {
      tabs.getExtraControls(true).addNext(menus).setCell(DONTSTRETCH);
      if (placeTools) tabs.getExtraControls(false).addNext(tools).setCell(DONTSTRETCH);
      addLast(tabs).setCell(data == null ? STRETCH : HSTRETCH);
    }
    if (data != null) addLast(data);
  }

  public Card addExpandingTool(Control tool, IImage icon, String title) {
    Card card = tabs.addCard(tool, title, null);
    if (icon != null) card.iconize(icon, true);
    return card;
  }

  public Card addExpandingTool(Control tool, String icon, String title) {
    return addExpandingTool(tool, icon == null ? null : ImageCache.cache.getImage(icon), title);
  }

  static Button toolButton(Editor editor, String field, IImage icon, String label, boolean showLabel) {
    Button button = new Button(icon == null ? label : "");
    if (icon != null) button.image = showLabel ? new IconAndText(icon, Gui.getTextFrom(label), null) : icon;
    button.setToolTip(label);
    editor.addField(button, field);
    return button;
  }

  public Button addToolButton(String field, String label) {
    return addToolButton(field, null, label, true);
  }

  public Button addToolButton(String field, IImage icon, String label, boolean showLabel) {
    Button button = toolButton(this, field, icon, label, showLabel);
    tools.addNext(button).setCell(DONTSTRETCH);
    return button;
  }

  public static void getStandardFileCommands(Vector items, Vector buttons, String documentName, Editor editor) {
    for (String command : COMMANDS) {
      IImage icon = ImageCache.cache.getImage("eve/" + command.toLowerCase().replace(" ", "") + "small.png");
      MenuItem item = new MenuItem(command, command);
      item.iconize(command, icon, true);
      item.action = command;
      if (items != null && command.equals("Exit")) items.add(new MenuItem("-"));
      if (items != null) items.add(item);
      if (buttons != null) buttons.add(toolButton(editor, command, icon, command, false));
    }
  }

  public static Menu setupStandardFileCommands(Editor editor, int shown, CellPanel toolBar, String documentName) {
    Vector items = new Vector();
    Vector buttons = new Vector();
    getStandardFileCommands(items, buttons, documentName, editor);
    Menu menu = new Menu();
    for (Object item : items) menu.addItem(item);
    for (int i = 0; toolBar != null && i < buttons.size(); i++) {
      if ((shown & (1 << i)) != 0) toolBar.addNext((Control) buttons.get(i)).setCell(DONTSTRETCH);
    }
    return menu;
  }

  public Menu setupStandardFileCommands(int shown, CellPanel toolBar, String documentName) {
    return setupStandardFileCommands(this, shown, toolBar, documentName);
  }

  public PullDownMenu addStandardFileMenu() {
    return addStandardFileMenu(SHOW_NEW_BUTTON | SHOW_OPEN_BUTTON | SHOW_SAVE_BUTTON, null);
  }

  public PullDownMenu addStandardFileMenu(int shown, String documentName) {
    return menus.addMenu(setupStandardFileCommands(shown, tools, documentName), "File");
  }

  public void menuItemSelected(MenuItem item) {
    chosenMenuItem = item;
    super.menuItemSelected(item);
  }
}
