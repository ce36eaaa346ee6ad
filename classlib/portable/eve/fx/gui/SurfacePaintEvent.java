package eve.fx.gui;

/** Asks for an area of a window to be painted. */
public class SurfacePaintEvent extends SurfaceEvent {

  public int height;
  public int width;
  public int x;
  public int y;
}
