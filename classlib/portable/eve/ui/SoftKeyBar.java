package eve.ui;

import eve.fx.Color;
import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Fx;
import eve.fx.IImage;
import eve.fx.IconAndText;
import eve.fx.gui.IKeys;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.ui.event.ControlEvent;
import eve.ui.event.KeyEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.SoftKeyEvent;
import eve.util.mString;
import evemaker.ui.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Vector;

/** What the one or two keys below a device's screen do: each presses a button or opens a menu. */
public class SoftKeyBar implements EventListener {

  public static final int TYPE_DOUBLE = 2;
  public static final int TYPE_MENU = -1;
  public static final int TYPE_NONE = 0;
  public static final int TYPE_SINGLE = 1;

  public static Color defaultBackgroundColor = Theme.TRACK;
  public static Font defaultFont;
  public static Color defaultTextColor = Theme.TEXT;
  public static final SoftKeyBar empty = new SoftKeyBar();
  public static boolean hideRemovesSoftKeyBar;
  public static int preferredBarHeight = 22;
  public static boolean showMenuNumbers = true;

  public int barModifiersToClear;
  public int barModifiersToSet = Control.DrawFlat;
  public String name;

  private static final ArrayList<SoftKeyBar> PUSHED = new ArrayList<>();
  private static int simulatedType = TYPE_DOUBLE;

  private final Control[] keys = new Control[2];
  private final Vector<EventListener> listeners = new Vector<>();
  private Font font;

  public SoftKeyBar() {}

  public SoftKeyBar(EventListener listener) {
    addListener(listener);
  }

  public static int getType() {
    return Gui.hasSoftKeys ? simulatedType : TYPE_NONE;
  }

  public static int numberOfKeys() {
    return usingSoftKeys() ? Math.abs(getType()) : TYPE_DOUBLE;
  }

  public static boolean usingSoftKeys() {
    return getType() != TYPE_NONE;
  }

  public static boolean isSingleMenuOnly() {
    return getType() == TYPE_MENU;
  }

  public static boolean supportsImages() {
    return true;
  }

  public static void setupScreen(int type) {
    simulatedType = type;
    Gui.hasSoftKeys = type != TYPE_NONE;
    if (Gui.hasSoftKeys) Gui.setNoMultipleWindows();
  }

  public static SoftKeyBar getDisplayed() {
    return SoftKeyStrip.displayed;
  }

  public boolean display() {
    return SoftKeyStrip.show(this);
  }

  public static void hide() {
    SoftKeyStrip.show(empty, hideRemovesSoftKeyBar);
  }

  public static boolean reveal() {
    return SoftKeyStrip.follow();
  }

  public static void push(SoftKeyBar bar) {
    PUSHED.add(getDisplayed());
    bar.display();
  }

  public static void pop() {
    if (!PUSHED.isEmpty()) SoftKeyStrip.show(PUSHED.remove(PUSHED.size() - 1));
  }

  public void addListener(EventListener listener) {
    if (listener != null && !listeners.contains(listener)) listeners.add(listener);
  }

  public void removeListener(EventListener listener) {
    listeners.remove(listener);
  }

  protected void sendToListeners(Event event) {
    for (Object listener : listeners.toArray()) ((EventListener) listener).onEvent(event);
  }

  public void setFont(Font font) {
    this.font = font;
  }

  public FontMetrics getFontMetrics() {
    return Fx.getFontMetrics(font != null ? font : defaultFont != null ? defaultFont : Application.mainApp.getFont());
  }

  static MenuItem itemFor(Button button) {
    MenuItem item = new MenuItem(
      button.getText(),
      button.image instanceof IconAndText ? ((IconAndText) button.image).icon : button.image
    );
    if (button.action != null) item.action = button.action;
    item.proxy = button;
    return item;
  }

  public MenuItem createMenuItem(Button button) {
    return itemFor(button);
  }

  public MenuItem createMenuItem(String label, String action, IImage icon) {
    MenuItem item = new MenuItem(label, icon, true);
    if (action != null) item.action = action;
    return item;
  }

  public MenuItem createMenuItemFor(Object source) {
    if (source instanceof MenuItem) return (MenuItem) source;
    if (source instanceof Button) return itemFor((Button) source);
    if (source instanceof Menu) return new MenuItem(((Menu) source).text, 0, (Menu) source);
    if (source instanceof String) return createMenuItem(labelIn((String) source), actionIn((String) source), null);
    throw new IllegalArgumentException("A soft key's menu cannot hold " + source);
  }

  public Menu createMenuFor(Object source) {
    if (source instanceof Menu) return (Menu) source;
    Menu menu = new Menu();
    for (Object each : source instanceof Vector
      ? ((Vector) source).toArray()
      : source instanceof Object[]
        ? (Object[]) source
        : new Object[] { source }) {
      menu.addItem(createMenuItemFor(each));
    }
    return menu;
  }

  public static Menu insertAsSubMenu(Menu menu, String title, String labels) {
    return insertAsSubMenu(menu, title, new Vector(Arrays.asList(mString.split(labels, '|'))));
  }

  public static Menu insertAsSubMenu(Menu menu, String title, Vector entries) {
    Menu inner = empty.createMenuFor(entries);
    menu.addItem(new MenuItem(title, 0, inner));
    return inner;
  }

  /** A key's text may name its action, as in "Save|doSave". */
  private static String labelIn(String text) {
    return actionIn(text) == null ? text : text.substring(0, text.indexOf('|'));
  }

  private static String actionIn(String text) {
    return text == null || text.indexOf('|') < 0 ? null : text.substring(text.indexOf('|') + 1);
  }

  public void clearKeys() {
    Arrays.fill(keys, null);
  }

  public Control getKey(int which) {
    return getKey(which, false);
  }

  public Control getKey(int which, boolean create) {
    if (which < 1 || which > keys.length) return null;
    if (create && keys[which - 1] == null) setKey(which, new Button(""));
    return keys[which - 1];
  }

  private SoftKeyBar put(int which, Button key) {
    if (which < 1 || which > keys.length) return this;
    keys[which - 1] = key;
    if (key != null) {
      key.setBorder(Control.BDR_NOBORDER, 0).modify(barModifiersToSet | Control.NoFocus, barModifiersToClear);
      key.addListener(this);
    }
    if (getDisplayed() == this) SoftKeyStrip.fill();
    return this;
  }

  public SoftKeyBar setKey(int which, Button button) {
    if (button == null) return put(which, null);
    Button key = new Button(button.getText());
    key.image = button.image;
    key.textPosition = Control.Right;
    key.action = button.action;
    key.setTag(Control.TAG_USER_DATA, button);
    return put(which, key);
  }

  public SoftKeyBar setKey(int which, String label, Menu menu) {
    return setKey(which, label, null, menu);
  }

  public SoftKeyBar setKey(int which, IImage icon, Menu menu) {
    return setKey(which, "", icon, menu);
  }

  public SoftKeyBar setKey(int which, String label, IImage icon, Menu menu) {
    Button key = menu == null ? new Button(labelIn(label)) : new PullDownMenu(labelIn(label), menu);
    if (menu != null) fixMenu(menu);
    key.action = actionIn(label);
    key.image = icon;
    key.textPosition = Control.Right;
    return put(which, key);
  }

  public SoftKeyBar setKey(int which, Object source, String label) {
    if (source == null || source instanceof Button) return setKey(which, (Button) source);
    return source instanceof String
      ? setKey(which, (String) source, (Menu) null)
      : setKey(which, label, createMenuFor(source));
  }

  public SoftKeyBar setMenu(int which, String label, IImage icon, String labels) {
    return setKey(which, label, icon, new Menu(mString.split(labels, '|'), label));
  }

  /** Fits a menu to a soft key. On a telephone its items are numbered, and the digits choose them. */
  public static Menu fixMenu(Menu menu) {
    menu.autoSelectFirst = true;
    menu.isNumbered = showMenuNumbers && Gui.isSmartPhone;
    return menu;
  }

  protected Control make() {
    CellPanel row = new CellPanel();
    row.backGround = defaultBackgroundColor;
    row.foreGround = defaultTextColor;
    row.font = font != null ? font : defaultFont;
    for (int i = 0; i < numberOfKeys(); i++) {
      row.addNext(keys[i] != null ? keys[i] : new Label(" ")).setPreferredSize(1, -1);
      if (i == 0) SIPButton.placeInSoftKeyBar(row);
    }
    return row;
  }

  public void addTo(SingleContainer container) {
    container.setControl(make());
  }

  public static boolean onKeyEvent(KeyEvent event) {
    return getDisplayed() != null && getDisplayed().handleKey(event);
  }

  /** F1 and F2 stand for the two keys. */
  public boolean handleKey(KeyEvent event) {
    int key = event.key;
    Control pressed = getKey(
      key == IKeys.SOFTKEY1 || key == IKeys.F1 || (key == IKeys.MENU && isSingleMenuOnly())
        ? 1
        : key == IKeys.SOFTKEY2 || key == IKeys.F2
          ? 2
          : 0
    );
    if (pressed == null) return false;
    if (pressed.menuIsActive()) {
      pressed.closeMenu();
    } else {
      pressed.doActionKey(Control.ByKeyboard);
    }
    return true;
  }

  public void onEvent(Event event) {
    int index = Arrays.asList(keys).indexOf(event.target);
    boolean fromMenu = event instanceof MenuEvent && event.type == MenuEvent.SELECTED;
    if (index < 0 || (!fromMenu && !(event instanceof ControlEvent && event.type == ControlEvent.PRESSED))) return;
    SoftKeyEvent chosen = new SoftKeyEvent();
    chosen.bar = this;
    chosen.target = keys[index];
    chosen.whichKey = index + 1;
    chosen.selectedItem = fromMenu ? (MenuItem) ((MenuEvent) event).selectedItem : null;
    chosen.action = fromMenu ? chosen.selectedItem.action : ((ControlEvent) event).action;
    chosen.proxy = fromMenu ? chosen.selectedItem.proxy : (Control) keys[index].getTag(Control.TAG_USER_DATA, null);
    sendToListeners(chosen);
  }
}
