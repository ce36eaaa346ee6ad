package evemaker.screen;

import java.util.Map;

/** A window of the host. */
final class VmWindow implements NativeWindow, Outlined {

  final int id;

  private final Object handle;
  private final Surface surface;
  private final Map<Integer, VmWindow> openWindows;

  VmWindow(int width, int height, int style, VmWindow owner, Map<Integer, VmWindow> openWindows) {
    this.openWindows = openWindows;
    handle = open(width, height, style, owner == null ? null : owner.handle);
    id = id();
    surface = new VmSurface(surfaceHandle());
  }

  public Surface surface() {
    return surface;
  }

  public native void hold();

  public native void release();

  public native void setVisible(boolean visible);

  public native void setTitle(String title);

  public native void setIcon(Surface icon);

  public native void setClassName(String name);

  public native void acceptDroppedFiles(boolean accept);

  public native void minimize();

  public native void setBounds(int x, int y, int width, int height);

  public native int[] bounds();

  public native void setOutline(String[] texts, int[] figures);

  public native void toFront();

  public native void setCursor(String name);

  public void close() {
    if (openWindows.remove(id) != null) destroy();
  }

  private static native Object open(int width, int height, int style, Object owner);

  private native int id();

  private native Object surfaceHandle();

  private native void destroy();
}
