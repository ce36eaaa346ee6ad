package eve.fx.gui;

/** Tells that the on-screen keyboard appeared or went. */
public class SurfaceSIPEvent extends SurfaceEvent {

  public static final int SIP_HIDDEN = 901;
  public static final int SIP_SHOWN = 900;

  public static boolean handlingSipOn;
  public boolean forwarded;
  public int visibleHeight;
  public int visibleWidth;
}
