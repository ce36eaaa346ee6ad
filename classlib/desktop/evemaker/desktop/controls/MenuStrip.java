package evemaker.desktop.controls;

import evemaker.desktop.window.TopPeer;
import java.awt.EventQueue;
import java.awt.Menu;
import java.awt.MenuBar;
import java.awt.Rectangle;
import javax.swing.JMenuBar;

/** AWT's menu bar, in its frame's insets. */
public final class MenuStrip {

  public static final int HEIGHT = 23;

  public final Skin skin;
  private final MenuBar target;
  private final JMenuBar bar = new JMenuBar();

  public MenuStrip(TopPeer frame, MenuBar target) {
    this.target = target;
    skin = new Skin(frame, bar);
    MenuPartPeer.of(target).strip = this;
    refillSoon();
  }

  public void fit(int width) {
    skin.place(new Rectangle(width, HEIGHT));
  }

  void refillSoon() {
    EventQueue.invokeLater(() -> {
      bar.removeAll();
      Menu help = target.getHelpMenu();
      for (int i = 0; i < target.getMenuCount(); i++) if (target.getMenu(i) != help) bar.add(
        MenuPartPeer.menuOf(target.getMenu(i))
      );
      if (help != null) bar.add(MenuPartPeer.menuOf(help));
      skin.show(bar);
      skin.repaint();
    });
  }
}
