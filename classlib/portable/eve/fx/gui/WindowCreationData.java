package eve.fx.gui;

import eve.fx.Rect;
import eve.sys.DeviceIcon;

/** How a window is to be created. */
public class WindowCreationData implements WindowConstants {

  public static final int DEFAULT_VALUE = 0x80000000;

  public Rect bounds;
  public int flagsToClear;
  public int flagsToSet;
  public DeviceIcon icon;
  public String nativeWindowClassName;
  public Object parentWindow;
  public int screenId;
  public int state;
  public String title;

  public WindowCreationData() {}

  public WindowCreationData setForDefaultSurface(int width, int height) {
    bounds = new Rect(DEFAULT_VALUE, DEFAULT_VALUE, width, height);
    flagsToSet |= FLAG_IS_DEFAULT_SURFACE;
    return this;
  }

  public WindowSurface create() {
    WindowSurface surface = WindowSurface.getNew();
    surface.create(this);
    return surface;
  }
}
