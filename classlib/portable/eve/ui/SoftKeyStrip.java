package eve.ui;

import eve.ui.event.KeyEvent;

/** The foot of a device's screen, which shows the soft keys of the form in front. */
final class SoftKeyStrip {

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
    if (strip != null) return strip.height;
    return Math.max(SoftKeyBar.preferredBarHeight, Application.mainApp.getFontMetrics().getHeight() + 6);
  }

  static void install(Window window) {
    int height = height();
    strip = new Frame();
    window.add(strip);
    strip.setRect(0, window.height - height, window.width, height);
    window.resizeTo(window.width, window.height);
    fill();
  }

  static boolean show(SoftKeyBar bar) {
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
      if (bar != null || !form.inheritSoftKeys) return show(bar);
    }
    return show(null);
  }

  static boolean handle(KeyEvent event) {
    return strip != null && SoftKeyBar.onKeyEvent(event);
  }
}
