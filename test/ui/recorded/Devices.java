import eve.fx.*;
import eve.sys.*;
import eve.ui.*;

/** What a program learns of the device that the switches simulate. */
public class Devices {

  public static void main(String[] args) {
    Application.startApplication(args);
    Scene.say("flags " + Integer.toHexString(Vm.getVmFlags()) + ", mobile " + Device.isMobile());
    Scene.say(
      "PDA " +
        Gui.isPDA +
        ", phone " +
        Gui.isSmartPhone +
        ", pen " +
        Gui.hasPen +
        ", keyboard " +
        Gui.hasKeyboard +
        ", mouse " +
        Gui.hasMousePointer
    );
    Scene.say(
      "soft keys " +
        Gui.hasSoftKeys +
        " " +
        SoftKeyBar.usingSoftKeys() +
        " " +
        SoftKeyBar.getType() +
        " " +
        SoftKeyBar.numberOfKeys() +
        ", tools below " +
        new Form().toolsOnBottom()
    );
    Scene.say("gui flags " + Gui.getGuiFlags());
    if (args.length > 0) {
      Dimension screen = Gui.getScreenSize();
      String kinds = "";
      int[] all = {
        Gui.BIG_SCREEN,
        Gui.WIDE_SCREEN,
        Gui.LONG_SCREEN,
        Gui.DESKTOP_WIDTH,
        Gui.DESKTOP_HEIGHT,
        Gui.DESKTOP_SCREEN,
        Gui.PDA_SCREEN,
      };
      String[] names = { "big", "wide", "long", "desktop-width", "desktop-height", "desktop", "PDA" };
      for (int i = 0; i < all.length; i++) kinds += Gui.screenIs(all[i]) ? " " + names[i] : "";
      // With soft keys, the original's size includes a window's frame, and its keys have their own height.
      String size = Gui.hasSoftKeys
        ? "about " + (screen.width / 16) * 16 + "x" + ((screen.height + 49) / 80) * 80
        : screen.width + "x" + screen.height;
      Scene.say("screen " + size + kinds);
    }
    Application.exit(0);
  }
}
