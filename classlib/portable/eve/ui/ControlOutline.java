package eve.ui;

import eve.fx.Point;
import eve.fx.Rect;
import evemaker.screen.Outlined;
import java.util.ArrayList;

/** Lists a window's controls, so that a page can read them aloud, bring up a keyboard for them and scroll them by touch. */
final class ControlOutline {

  /** Pairs of a class's simple name and its role. By name, so that a target carries no class for this alone. */
  private static final String ROLES =
    " PullDownMenu menuitem MenuBar menubar CheckBox checkbox ButtonControl button EditControl textbox Choice combobox" +
    " BasicList listbox Menu menu HyperlinkLabel link ProgressBar progressbar ScrollBar scrollbar TabsPanel tablist" +
    " TreeControl tree TableControl grid ImageControl img FormFrame dialog ";
  private static final int MOST_ITEMS = 100;
  private static final int LONGEST_VALUE = 2000;

  private final ArrayList<String> texts = new ArrayList<>();
  private final ArrayList<int[]> figures = new ArrayList<>();
  private String lastLabel = "";

  private ControlOutline() {}

  static void send(Window window) {
    Object peer = window.peer;
    if (!(peer instanceof Outlined)) return;
    ControlOutline outline = new ControlOutline();
    for (Control layer = window.children; layer != null; layer = layer.next) {
      if (Layers.takesInput(layer)) outline.add(layer, 0);
    }
    int[] flat = new int[6 * outline.figures.size()];
    for (int i = 0; i < outline.figures.size(); i++) System.arraycopy(outline.figures.get(i), 0, flat, 6 * i, 6);
    ((Outlined) peer).setOutline(outline.texts.toArray(new String[0]), flat);
  }

  private void add(Control control, int depth) {
    if (
      control.hasModifier(Control.Invisible | Control.ShrinkToNothing, false) ||
      control.width <= 0 ||
      control.height <= 0
    ) return;
    String role = roleOf(control);
    int flags =
      (Focus.current == control ? Outlined.FOCUSED : 0) |
      (Focus.isStop(control) ? Outlined.TAB_STOP : 0) |
      (control.hasModifier(Control.Disabled, true) ? Outlined.DISABLED : 0) |
      (control instanceof CheckBox && ((CheckBox) control).getState() ? Outlined.CHOSEN : 0) |
      (scrolls(control) ? Outlined.SCROLLS : 0);
    if (role == null && control instanceof Label) role = "";
    if (role == null && (flags & ~Outlined.DISABLED) != 0) role = "group";
    if (role != null) {
      boolean hasValue = role.equals("textbox") || role.equals("combobox");
      Rect area = Painter.visibleArea(control, new Rect(0, 0, control.width, control.height));
      addNode(role, nameOf(control, role, hasValue), hasValue ? valueOf(control) : "", area, flags, depth++);
      if (control instanceof Menu) addItems((Menu) control, role.equals("menu") ? "menuitem" : "option", depth);
      if (control instanceof TabsPanel) addTabs((TabsPanel) control, depth);
      if (role.equals("scrollbar")) return;
    }
    for (Control child = control.children; child != null; child = child.next) {
      if (child.parent.shows(child)) add(child, depth);
    }
  }

  private String nameOf(Control control, String role, boolean hasValue) {
    if (role.isEmpty()) return (lastLabel = shown(control.getText()));
    if (control instanceof FormFrame) return shown(((FormFrame) control).myForm.title);
    boolean isNamedByText = control instanceof ButtonControl || control instanceof Label;
    String name = shown(isNamedByText ? control.getText() : control.getPrompt());
    if (name.isEmpty() && control.toolTip instanceof String) name = (String) control.toolTip;
    if (name.isEmpty() && (hasValue || control instanceof ChoiceControl)) name = lastLabel;
    lastLabel = "";
    return name;
  }

  private void addItems(Menu menu, String role, int depth) {
    Point origin = menu.getPosInParent(null);
    int first = Math.max(0, menu.getCurrent(IScroll.Vertical));
    for (int i = first; i < Math.min(menu.itemsSize(), first + MOST_ITEMS); i++) {
      MenuItem item = menu.getItemAt(i);
      Rect area = menu.getItemRect(i, null);
      if (area.y >= menu.height) break;
      if (item == null || (item.modifiers & MenuItem.Separator) != 0) continue;
      area.set(area.x + origin.x, area.y + origin.y, area.width, area.height);
      addNode(role, shown(item.label), "", area, menu.isSelected(i) ? Outlined.CHOSEN : 0, depth);
    }
  }

  private void addTabs(TabsPanel tabs, int depth) {
    Point origin = tabs.getPosInParent(null);
    for (int i = 0; i < tabs.panel.cardPanel.cards.size(); i++) {
      Rect area = new Rect(origin.x + tabs.startOf(i) - tabs.shift, origin.y, tabs.widthOf(i), tabs.height);
      int flags = i == tabs.panel.getSelectedItem() ? Outlined.CHOSEN : 0;
      if (area.width > 0) addNode("tab", shown(tabs.card(i).tabName), "", area, flags, depth);
    }
  }

  /** The area is null for a control that is scrolled out of sight. */
  private void addNode(String role, String name, String value, Rect area, int flags, int depth) {
    texts.add(role);
    texts.add(name);
    texts.add(value);
    Rect place = area == null ? new Rect() : area;
    figures.add(new int[] { place.x, place.y, place.width, place.height, flags, depth });
  }

  private static String valueOf(Control control) {
    String text = control.getText();
    if (text == null) return "";
    if (control instanceof Input && ((Input) control).isPassword) return new String(new char[text.length()]).replace(
      '\0',
      '*'
    );
    return text.substring(0, Math.min(text.length(), LONGEST_VALUE));
  }

  private static boolean scrolls(Control control) {
    if (!(control instanceof ScrollClient)) return false;
    ScrollClient client = (ScrollClient) control;
    return (
      client.needScrollBar(IScroll.Vertical, control.height) || client.needScrollBar(IScroll.Horizontal, control.width)
    );
  }

  private static String roleOf(Control control) {
    if (control instanceof CheckBox && ((CheckBox) control).isExclusive()) return "radio";
    for (Class<?> type = control.getClass(); type != Control.class; type = type.getSuperclass()) {
      String name = type.getName();
      String key = " " + name.substring(name.lastIndexOf('.') + 1) + " ";
      int at = name.startsWith("eve.ui.") ? ROLES.indexOf(key) : -1;
      if (at >= 0) return ROLES.substring(at + key.length(), ROLES.indexOf(' ', at + key.length()));
    }
    return null;
  }

  /** Without the mark of a hot key. */
  private static String shown(String text) {
    return text == null ? "" : eve.fx.Graphics.getDisplayable(text);
  }
}
