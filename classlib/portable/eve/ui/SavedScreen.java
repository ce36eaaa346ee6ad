package eve.ui;

import eve.fx.Rect;

/** An area of a window that can be brought back, by painting it again. */
public class SavedScreen {

  public static boolean disableSavedScreens;

  public Rect savedArea;
  public Window window;

  SavedScreen(Window window, Rect area) {
    this.window = window;
    savedArea = new Rect().set(area);
  }

  public boolean restore() {
    if (window == null || disableSavedScreens) return false;
    window.repaintNow(null, savedArea);
    return true;
  }

  public void free() {
    window = null;
  }
}
