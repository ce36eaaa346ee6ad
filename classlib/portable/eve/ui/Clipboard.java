package eve.ui;

import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import evemaker.screen.Platform;
import java.util.Objects;

/** Cut, copy and paste: text goes to the system, and other objects stay in the program. */
final class Clipboard {

  private static final String CUT = "Cut";
  private static final String COPY = "Copy";
  private static final String PASTE = "Paste";
  private static final Object ITEM_MARK = new Object();
  private static String textOfObject;

  private Clipboard() {}

  static void set(Object data) {
    Control.clipObject = data;
    if (data instanceof CharSequence) Platform.get().setClipboardText(data.toString());
    textOfObject = Platform.get().clipboardText();
  }

  static Object get() {
    String text = Platform.get().clipboardText();
    return Control.clipObject != null && Objects.equals(text, textOfObject) ? Control.clipObject : text;
  }

  static Menu addItems(Menu menu) {
    if (menu.itemsSize() > 0) menu.addItem("-");
    for (String label : new String[] { CUT, COPY, PASTE }) {
      MenuItem item = new MenuItem().iconize(
        label,
        Control.loadImage("eve/" + label.toLowerCase() + "small.png"),
        true
      );
      item.data = ITEM_MARK;
      menu.addItem(item);
    }
    return menu;
  }

  static boolean enableItems(Control control, Menu menu) {
    boolean any = false;
    for (int i = 0; i < menu.itemsSize(); i++) {
      MenuItem item = menu.getItemAt(i);
      if (item.data != ITEM_MARK) continue;
      boolean possible = item.label.equals(COPY) || control.canEdit();
      possible &= item.label.equals(PASTE)
        ? get() != null && control.acceptsData(get(), null)
        : control.getDataToCopy() != null;
      item.modifiers = possible ? item.modifiers & ~MenuItem.Disabled : item.modifiers | MenuItem.Disabled;
      any |= possible;
    }
    return any;
  }

  static void perform(Control control, Object chosen) {
    if (!(chosen instanceof MenuItem) || ((MenuItem) chosen).data != ITEM_MARK) return;
    String label = ((MenuItem) chosen).label;
    if (label.equals(PASTE)) {
      control.fromClipboard();
    } else {
      control.toClipboard(label.equals(CUT));
    }
  }

  static boolean shortcut(Control control, KeyEvent event) {
    int letter = Keyboard.controlLetter(event);
    if (letter == 'v' || (event.key == IKeys.INSERT && (event.modifiers & IKeys.SHIFT) != 0)) {
      control.fromClipboard();
    } else if (letter == 'c' || letter == 'x') {
      control.toClipboard(letter == 'x');
    } else {
      return false;
    }
    return true;
  }
}
