package evemaker.desktop.window;

import static javax.accessibility.AccessibleRole.*;

import evemaker.screen.Outlined;
import java.awt.*;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.*;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;

/** Lists a window's controls, so that a page can read them aloud, bring up a keyboard for them and scroll them by touch. */
final class WindowOutline {

  private static final int LONGEST_VALUE = 2000;
  private static final Map<AccessibleRole, String> ROLES = new HashMap<>();
  /** Tab stops at these, and what lies within them is only their making. */
  private static final String OPERATED = " button checkbox radio combobox textbox listbox slider tree grid ";

  static {
    AccessibleRole[] roles = {
      LABEL,
      PUSH_BUTTON,
      TOGGLE_BUTTON,
      CHECK_BOX,
      RADIO_BUTTON,
      COMBO_BOX,
      TEXT,
      PASSWORD_TEXT,
      LIST,
      SLIDER,
      TREE,
      TABLE,
      MENU_BAR,
      MENU,
      MENU_ITEM,
      POPUP_MENU,
      PAGE_TAB_LIST,
      PROGRESS_BAR,
      SCROLL_BAR,
      TOOL_BAR,
      INTERNAL_FRAME,
    };
    String[] names =
      " button button checkbox radio combobox textbox textbox listbox slider tree grid menubar menuitem menuitem menu tablist progressbar scrollbar toolbar dialog".split(
        " "
      );
    for (int i = 0; i < roles.length; i++) ROLES.put(roles[i], names[i]);
  }

  private final Window window;
  private final List<String> texts = new ArrayList<>();
  private final List<Integer> figures = new ArrayList<>();
  private String lastLabel = "";

  private WindowOutline(Window window) {
    this.window = window;
  }

  static void send(TopPeer peer) {
    WindowOutline outline = new WindowOutline(peer.target);
    if (peer.blocker == null) outline.addChildren(peer.target, new Rectangle(peer.target.getSize()), 0);
    int[] flat = new int[outline.figures.size()];
    for (int i = 0; i < flat.length; i++) flat[i] = outline.figures.get(i);
    if (peer.host instanceof Outlined) ((Outlined) peer.host).setOutline(outline.texts.toArray(new String[0]), flat);
  }

  /** Of layers, the frontmost comes last. */
  private void addChildren(Container parent, Rectangle clip, int depth) {
    Component[] children = parent.getComponents();
    for (int i = 0; i < children.length; i++) add(
      children[parent instanceof JLayeredPane ? children.length - 1 - i : i],
      clip,
      depth
    );
  }

  private void add(Component component, Rectangle clip, int depth) {
    if (!component.isVisible() || component instanceof CellRendererPane) return;
    Rectangle area = SwingUtilities.convertRectangle(component.getParent(), component.getBounds(), window).intersection(
      clip
    );
    if (area.isEmpty()) return;
    AccessibleContext context = component instanceof Accessible ? component.getAccessibleContext() : null;
    String role = context == null ? null : ROLES.get(context.getAccessibleRole());
    boolean isOperated = role != null && !role.isEmpty() && OPERATED.contains(" " + role + " ");
    int flags = flagsOf(component, isOperated);
    if (role == null && (flags & ~Outlined.DISABLED) != 0) role = "group";
    if ("textbox".equals(role) && !isEditable(component)) role = "document";
    if (role != null) addNode(role, nameOf(context, role), valueOf(component), area, flags, depth++);
    if (component instanceof JTabbedPane) addTabs((JTabbedPane) component, depth);
    boolean isWhole =
      (isOperated && !(component instanceof JComboBox) && !(component instanceof JTable)) || "scrollbar".equals(role);
    if (component instanceof Container && !isWhole) addChildren((Container) component, area, depth);
  }

  private static int flagsOf(Component component, boolean isOperated) {
    boolean hasFocus = component.isFocusOwner();
    AWTKeyStroke tab = AWTKeyStroke.getAWTKeyStroke(KeyEvent.VK_TAB, 0);
    boolean takesTab =
      hasFocus &&
      !(
        component.getFocusTraversalKeysEnabled() &&
        component.getFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS).contains(tab)
      );
    boolean isChosen =
      component instanceof AbstractButton
        ? ((AbstractButton) component).isSelected()
        : component instanceof Checkbox && ((Checkbox) component).getState();
    boolean isStop =
      (isOperated || component instanceof JTabbedPane) && component.isFocusable() && component.isEnabled();
    return (
      (hasFocus ? Outlined.FOCUSED : 0) |
      (hasFocus || isStop ? Outlined.TAB_STOP : 0) |
      (takesTab ? Outlined.TAKES_TAB : 0) |
      (component.isEnabled() ? 0 : Outlined.DISABLED) |
      (isChosen ? Outlined.CHOSEN : 0) |
      (scrolls(component) ? Outlined.SCROLLS : 0)
    );
  }

  /** Where all fits, a finger is left to draw and to drag. */
  private static boolean scrolls(Component component) {
    if (!(component instanceof JScrollPane)) return (
      component instanceof ScrollPane || component instanceof java.awt.List || component instanceof TextArea
    );
    JViewport port = ((JScrollPane) component).getViewport();
    return port != null && (port.getViewSize().height > port.getHeight() || port.getViewSize().width > port.getWidth());
  }

  private static boolean isEditable(Component component) {
    if (component instanceof JTextComponent) return ((JTextComponent) component).isEditable();
    return !(component instanceof TextComponent) || ((TextComponent) component).isEditable();
  }

  private String nameOf(AccessibleContext context, String role) {
    String name = context == null ? null : context.getAccessibleName();
    if (name == null || name.isEmpty()) name = context == null ? null : context.getAccessibleDescription();
    if (name == null) name = role.equals("textbox") || role.equals("combobox") ? lastLabel : "";
    if (name.regionMatches(true, 0, "<html>", 0, 6)) name = name
      .replaceAll("<[^>]*>", " ")
      .replaceAll("\\s+", " ")
      .trim();
    lastLabel = role.isEmpty() ? name : "";
    return name;
  }

  private static String valueOf(Component component) {
    if (
      component instanceof JPasswordField || (component instanceof TextField && ((TextField) component).echoCharIsSet())
    ) return "";
    Object value = null;
    if (component instanceof JTextComponent) value = startOf(((JTextComponent) component).getDocument());
    else if (component instanceof TextComponent) value = ((TextComponent) component).getText();
    else if (component instanceof JComboBox) value = ((JComboBox<?>) component).getSelectedItem();
    else if (component instanceof Choice) value = ((Choice) component).getSelectedItem();
    else if (component instanceof JList) value = ((JList<?>) component).getSelectedValue();
    else if (component instanceof JTree) value = ((JTree) component).getLastSelectedPathComponent();
    String text = value == null ? null : value.toString();
    return text == null ? "" : text.substring(0, Math.min(text.length(), LONGEST_VALUE));
  }

  private static String startOf(Document document) {
    try {
      return document.getText(0, Math.min(document.getLength(), LONGEST_VALUE));
    } catch (BadLocationException shortenedMeanwhile) {
      return null;
    }
  }

  private void addTabs(JTabbedPane pane, int depth) {
    for (int tab = 0; tab < pane.getTabCount(); tab++) {
      Rectangle area = pane.getBoundsAt(tab);
      int flags = tab == pane.getSelectedIndex() ? Outlined.CHOSEN : 0;
      if (area != null) addNode(
        "tab",
        pane.getTitleAt(tab),
        "",
        SwingUtilities.convertRectangle(pane, area, window),
        flags,
        depth
      );
    }
  }

  private void addNode(String role, String name, String value, Rectangle area, int flags, int depth) {
    java.util.Collections.addAll(texts, role, name, value);
    java.util.Collections.addAll(figures, area.x, area.y, area.width, area.height, flags, depth);
  }
}
