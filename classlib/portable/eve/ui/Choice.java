package eve.ui;

import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.sys.EventListener;
import eve.ui.event.KeyEvent;
import eve.ui.event.ListEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.PenEvent;
import eve.util.mString;
import evemaker.ui.Theme;
import java.util.Vector;

/** Shows one item, and drops a menu of them all. */
public class Choice extends ChoiceControl implements EventListener, PopupController {

  public static final int MENU_FULL_WIDTH = 1;
  public static final int MENU_SHOW_TITLE_ALWAYS = 8;
  public static final int MENU_SHOW_TITLE_IF_EXPANDED = 4;
  public static final int MENU_WINDOW_WIDTH_ON_PDA = 2;

  public boolean alwaysDrop;
  public boolean dontAllowKeyChangeChoice;
  public boolean dontSearchForKeys;
  public int dropButtonBorder = GuiStyle.buttonEdge;
  public boolean dropButtonOnly;
  public int dropMenuRows = -1;
  public int dropX;
  protected Menu menu;
  public Font menuFont;
  protected CarrierFrame menuFrame;
  public int menuOptions;
  public int useScrollBarSize = -1;

  private MenuState dropped;

  public Choice() {
    blockSelected = useMenuItems = false;
    isSingleLine = dropDownButton = true;
    spacing = 3;
    displayRows = 1;
    borderStyle = GuiStyle.inputEdge;
    modify(TakesKeyFocus | MakeMenuAtLeastAsWide, 0);
  }

  public Choice(String[] labels, int selected) {
    this();
    set(labels, selected);
  }

  public Choice(String labels, int selected) {
    this(mString.split(labels, '|'), selected);
  }

  public void set(String[] labels, int selected) {
    items.clear();
    addItems(labels);
    select(selected);
  }

  public void calculateSizes() {
    super.calculateSizes();
    preferredWidth = (dropButtonOnly ? 0 : preferredWidth) + dropButtonWidth;
    preferredHeight = getItemHeight() + 2 * (spacing + borderWidth);
  }

  public FontMetrics getMenuFontMetrics() {
    return menuFont == null ? getFontMetrics() : getFontMetrics(menuFont);
  }

  public void doPaint(Graphics g, Rect area) {
    Theme.box(
      g,
      0,
      0,
      width,
      height,
      backGround != null ? backGround : isEnabled() && canEdit() ? Theme.PAGE : Theme.WINDOW,
      isFocused() ? Theme.ACCENT : Theme.BORDER
    );
    if (!dropButtonOnly) doPaintData(g);
    if (dropDownButton) Theme.arrow(g, width - dropButtonWidth / 2 - 1, height / 2, Down, textColor());
  }

  protected void doPaintData(Graphics g) {
    MenuItem item = getItemAt(selectedIndex);
    Rect clip = g.reduceClip(getDataRect(null));
    paintFace(
      g,
      item != null && item.image != null ? item : new MenuItem(getDisplayString()),
      borderWidth + spacing + 1,
      0,
      height
    );
    g.restoreClip(clip);
  }

  protected Menu getNewMenu() {
    return new Menu();
  }

  protected Menu createMenu() {
    Menu made = getNewMenu();
    made.font = menuFont;
    made.useScrollBarSize = useScrollBarSize;
    made.indentDropItems = indentDropItems;
    made.items = new Vector(items);
    made.displayRows = dropMenuRows > 0 ? Math.min(dropMenuRows, itemsSize()) : 0;
    return made;
  }

  protected void prepareMenu(Menu toShow) {
    toShow.selectedIndex = selectedIndex;
  }

  protected void doDropMenu() {
    if (!canEdit() || (dropped != null && dropped.isOpen())) return;
    menu = createMenu();
    prepareMenu(menu);
    dropped = new MenuState();
    dropped.control = this;
    dropped.menu = menu;
    dropped.listener = event -> {
      if (event.type == MenuEvent.SELECTED) chosen((MenuEvent) event);
    };
    dropped.title = (menuOptions & MENU_SHOW_TITLE_ALWAYS) != 0 ? getPromptText() : null;
    dropped.doShowMenu(null, false, getDropMenuRect(null));
    menuFrame = dropped.frame;
  }

  /** The area that the menu drops from, in this control's coordinates. */
  protected Rect getDropMenuRect(Rect destination) {
    Control whole = container != null ? container : this;
    Point own = getPosInParent(null);
    Point outer = whole.getPosInParent(null);
    return Rect.unNull(destination).set(outer.x - own.x + dropX, outer.y - own.y, whole.width, whole.height);
  }

  void chosen(MenuEvent event) {
    userSelected(menu.selectedIndex);
  }

  public void userSelected(int index) {
    select(index);
    notifyAction();
  }

  public void notifyAction() {
    super.notifyAction();
    notifyDataChange();
  }

  public void notifySelection(int before, int now) {
    notifyAction();
  }

  private void step(int direction) {
    int index = neighbour(direction);
    if (!has(index) || index == selectedIndex) return;
    select(index);
    postEvent(new ListEvent(ListEvent.SELECTED, this, getItemAt(index)));
    notifyDataChange();
  }

  protected void noMenu() {
    if (dropped != null) dropped.closeMenu();
  }

  public void closePopup(int reason, int flags) {
    noMenu();
  }

  public boolean willShowFrame(PenEvent event) {
    return true;
  }

  public void penPressed(Point point) {
    if ((Gui.currentPenPress().modifiers & IKeys.RIGHT_BUTTON) == 0) doDropMenu();
  }

  public void doAction(int how) {
    doDropMenu();
  }

  public void doActionKey(int how) {
    doAction(how);
  }

  public void gotFocus(int how) {
    repaintNow();
  }

  public void lostFocus(int how) {
    repaintNow();
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    boolean changes = canEdit() && !dontAllowKeyChangeChoice;
    boolean vertical = event.key == IKeys.DOWN || event.key == IKeys.UP;
    if (vertical && (event.modifiers & IKeys.ALT) != 0) {
      doDropMenu();
    } else if (changes && (event.key == IKeys.LEFT || event.key == IKeys.RIGHT)) {
      step(event.key == IKeys.RIGHT ? 1 : -1);
    } else if (changes && !dontSearchForKeys && event.key != ' ' && Keyboard.isTyped(event)) {
      moveSelection(findKeyed(event.key, selectedIndex));
    } else {
      super.onKeyEvent(event);
    }
  }
}
