package eve.fx.gui;

/** Gives a window's new size. */
public class SurfaceResizeEvent extends SurfaceEvent {

  public int newHeight;
  public int newWidth;
}
