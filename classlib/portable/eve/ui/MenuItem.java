package eve.ui;

import eve.fx.IImage;
import eve.fx.IconAndText;
import eve.util.StringList;

/** One entry of a menu or list. */
public class MenuItem {

  public static int Checked = 4;
  public static int Disabled = 1;
  public static int MODIFIER_CHECKED = 4;
  public static int MODIFIER_DISABLED = 1;
  public static int MODIFIER_DONT_HIGHLIGHT = 16;
  public static int MODIFIER_IS_SEPARATOR = 2;
  public static int MODIFIER_SELECTED = 8;
  public static int Selected = 8;
  public static int Separator = 2;
  public static int SoftKeyFixed = 16;

  public String action;
  public Object data;
  public int hotkey;
  public int id;
  public IImage image;
  public int indentLevel = -1;
  public String label = "";
  public int modifiers;
  public StringList splitLabel;
  public Menu subMenu;

  /** The button that this item stands for in the menu of a soft key. */
  Control proxy;

  public MenuItem() {}

  public MenuItem(String label) {
    set(label);
  }

  public MenuItem(String label, String action) {
    this(label);
    if (action != null) this.action = action;
  }

  public MenuItem(String label, int modifiers, Menu subMenu) {
    this(label);
    this.modifiers |= modifiers;
    this.subMenu = subMenu;
  }

  public MenuItem(String label, IImage icon) {
    this(label, icon, false);
  }

  public MenuItem(String label, IImage icon, boolean keepText) {
    iconize(label, icon, keepText);
  }

  public static MenuItem getIconized(String label, String icon) {
    return getIconized(label, null, icon);
  }

  public static MenuItem getIconized(String label, String action, String icon) {
    MenuItem item = new MenuItem(label, Control.tryLoadImage(icon, null));
    if (action != null) item.action = action;
    return item;
  }

  public MenuItem set(String text) {
    setText(text);
    if ("-".equals(label)) modifiers |= Separator;
    return this;
  }

  public MenuItem setText(String text) {
    setLabel(text);
    action = label;
    return this;
  }

  private void setLabel(String text) {
    label = text == null ? "" : Gui.getTextFrom(text);
    hotkey = Gui.getHotKeyFrom(text);
  }

  public MenuItem iconize(String text, IImage icon, boolean keepText) {
    setLabel(text);
    if (action == null || action.isEmpty()) action = label;
    image = icon == null || !keepText ? icon : new IconAndText(icon, label, Application.mainApp.getFontMetrics());
    return this;
  }

  boolean canBeChosen() {
    return (modifiers & (Disabled | Separator)) == 0;
  }

  public boolean equals(Object other) {
    return other == this || (other instanceof String && other.equals(label));
  }

  public int hashCode() {
    return System.identityHashCode(this);
  }

  public String toString() {
    return label;
  }
}
