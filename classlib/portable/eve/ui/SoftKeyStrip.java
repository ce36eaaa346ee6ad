package eve.ui;

import eve.ui.event.KeyEvent;

/** The foot of a device's screen, which shows the soft keys of the form in front. */
final class SoftKeyStrip {

  /** A telephone's keys are so much lower. */
  private static final int PHONE_SAVING = 2;
  static SoftKeyBar displayed;
  private static Frame strip;

  private SoftKeyStrip() {}

  static Frame frame() {
    return strip;
  }

  static int heightIn(Window window) {
    return strip != null && strip.parent == window ? strip.height : 0;
  }

  static int height() {
    if (strip != null && strip.height > 0) return strip.height;
    int least = SIPButton.hasSipButton()
      ? SIPButton.sipButtonSize.height
      : Application.mainApp.getFontMetrics().getHeight() + 4;
    return Math.max(least, SoftKeyBar.preferredBarHeight - (Gui.isSmartPhone ? PHONE_SAVING : 0));
  }

  static void install(Window window) {
    strip = new Frame();
    window.add(strip);
    reserve(height());
    fill();
  }

  private static void reserve(int height) {
    Window window = strip.getWindow();
    if (height == strip.height) return;
    strip.setRect(0, window.height - height, window.width, height);
    window.resizeTo(window.width, window.height);
    window.repaint();
  }

  static boolean show(SoftKeyBar bar) {
    return show(bar, false);
  }

  /** With remove, the forms get the strip's room. */
  static boolean show(SoftKeyBar bar, boolean remove) {
    if (strip != null) reserve(remove ? 0 : height());
    if (bar != displayed) {
      displayed = bar;
      fill();
    }
    return strip != null;
  }

  static void fill() {
    if (strip == null) return;
    strip.removeAll();
    strip.addLast((displayed == null ? SoftKeyBar.empty : displayed).make());
    strip.relayout(true);
  }

  /** Shows the keys for the control that has the focus in the topmost form. */
  static boolean follow() {
    if (strip == null) return false;
    Frame[] frames = Layers.all();
    for (int i = frames.length - 1; i >= 0; i--) {
      if (!(frames[i] instanceof FormFrame) || frames[i].isPopup()) continue;
      Form form = ((FormFrame) frames[i]).myForm;
      SoftKeyBar bar = form.getSoftKeyBarFor(form.contains(Focus.current) ? Focus.current : null);
      if (bar != null || !form.inheritSoftKeys) return show(bar, bar == null && form.hideSoftKeyBarIfNotFound);
    }
    return show(null);
  }

  static boolean handle(KeyEvent event) {
    return strip != null && SoftKeyBar.onKeyEvent(event);
  }
}
