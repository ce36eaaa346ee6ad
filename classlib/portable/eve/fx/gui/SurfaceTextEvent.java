package eve.fx.gui;

/** Text from the system's own input box. */
public class SurfaceTextEvent extends SurfaceEvent {

  public static final int FLAG_CLOSED_BY_DOWN_KEY = 4;
  public static final int FLAG_CLOSED_BY_ENTER_KEY = 8;
  public static final int FLAG_CLOSED_BY_SOFT_KEY = 16;
  public static final int FLAG_CLOSED_BY_UP_KEY = 2;
  public static final int FLAG_TEXT_WAS_ENTERED = 1;
  public static final int TEXT_CHANGED = 151;
  public static final int TEXT_ENTERED = 150;
  public static final int TEXT_EVENT_FIRST = 150;
  public static final int TEXT_EVENT_LAST = 151;

  public String entered;
  public int flags;
  public NativeInputParameters inputParameters;
}
