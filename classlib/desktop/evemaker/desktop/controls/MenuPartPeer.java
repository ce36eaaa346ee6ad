package evemaker.desktop.controls;

import evemaker.desktop.HostToolkit;
import java.awt.*;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.awt.event.KeyEvent;
import java.awt.peer.CheckboxMenuItemPeer;
import java.awt.peer.MenuBarPeer;
import java.awt.peer.PopupMenuPeer;
import javax.swing.*;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import sun.awt.AWTAccessor;

/** Any part of AWT's menus. Swing's are made from them each time that they open, so only a bar must hear of changes. */
public final class MenuPartPeer implements MenuBarPeer, PopupMenuPeer, CheckboxMenuItemPeer {

  private final MenuComponent target;
  /** Of a menu bar that a frame shows. */
  MenuStrip strip;

  public MenuPartPeer(MenuComponent target) {
    this.target = target;
  }

  static MenuPartPeer of(MenuComponent part) {
    return AWTAccessor.getMenuComponentAccessor().getPeer(part);
  }

  static JMenu menuOf(Menu menu) {
    JMenu made = new JMenu();
    describe(made, menu);
    made.getPopupMenu().setLightWeightPopupEnabled(false);
    made.addMenuListener(
      new MenuListener() {
        public void menuSelected(MenuEvent event) {
          fill(made.getPopupMenu(), menu);
        }

        public void menuDeselected(MenuEvent event) {}

        public void menuCanceled(MenuEvent event) {}
      }
    );
    return made;
  }

  private static void fill(JPopupMenu popup, Menu menu) {
    popup.removeAll();
    for (int i = 0; i < menu.getItemCount(); i++) {
      MenuItem item = menu.getItem(i);
      if ("-".equals(item.getLabel())) popup.addSeparator();
      else popup.add(item instanceof Menu ? menuOf((Menu) item) : itemOf(item));
    }
  }

  private static JMenuItem itemOf(MenuItem item) {
    CheckboxMenuItem box = item instanceof CheckboxMenuItem ? (CheckboxMenuItem) item : null;
    JMenuItem made = box == null ? new JMenuItem() : new JCheckBoxMenuItem("", box.getState());
    describe(made, item);
    MenuShortcut shortcut = item.getShortcut();
    if (shortcut != null) {
      made.setAccelerator(
        KeyStroke.getKeyStroke(
          shortcut.getKey(),
          KeyEvent.CTRL_DOWN_MASK | (shortcut.usesShiftModifier() ? KeyEvent.SHIFT_DOWN_MASK : 0)
        )
      );
    }
    made.addActionListener(event -> {
      if (box == null) {
        HostToolkit.post(
          new ActionEvent(
            item,
            ActionEvent.ACTION_PERFORMED,
            item.getActionCommand(),
            event.getWhen(),
            event.getModifiers()
          )
        );
        return;
      }
      box.setState(made.isSelected());
      HostToolkit.post(
        new ItemEvent(
          box,
          ItemEvent.ITEM_STATE_CHANGED,
          box.getLabel(),
          box.getState() ? ItemEvent.SELECTED : ItemEvent.DESELECTED
        )
      );
    });
    return made;
  }

  private static void describe(JMenuItem made, MenuItem item) {
    made.putClientProperty("html.disable", true);
    made.setText(item.getLabel());
    made.setEnabled(item.isEnabled());
    if (item.getFont() != null) made.setFont(item.getFont());
  }

  @SuppressWarnings("deprecation")
  public void show(Event place) {
    EventQueue.invokeLater(() -> {
      JPopupMenu popup = new JPopupMenu();
      popup.setLightWeightPopupEnabled(false);
      fill(popup, (Menu) target);
      popup.show((Component) place.target, place.x, place.y);
    });
  }

  private void changed() {
    MenuPartPeer bar = target.getParent() instanceof MenuBar ? of((MenuBar) target.getParent()) : this;
    if (bar != null && bar.strip != null) bar.strip.refillSoon();
  }

  public void addMenu(Menu menu) {
    changed();
  }

  public void delMenu(int index) {
    changed();
  }

  public void addHelpMenu(Menu menu) {
    changed();
  }

  public void setFont(Font font) {
    changed();
  }

  public void setLabel(String label) {
    changed();
  }

  public void setEnabled(boolean isEnabled) {
    changed();
  }

  public void dispose() {
    strip = null;
  }

  // These show when the menu next opens.

  public void addItem(MenuItem item) {}

  public void delItem(int index) {}

  public void setState(boolean state) {}
}
