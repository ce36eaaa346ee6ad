package eve.fx.gui;

import eve.data.DataObject;
import eve.sys.Event;

/** Any event of a WindowSurface, as plain values. */
public class RawEvent extends DataObject {

  public static final int PAINT_EVENT = 1;
  public static final int RESIZE_EVENT = 2;
  public static final int KEY_EVENT = 3;
  public static final int POINTER_EVENT = 4;
  public static final int WINDOW_EVENT = 5;
  public static final int INTERPROCESS_EVENT = 6;
  public static final int SIP_EVENT = 7;
  public static final int TEXT_EVENT = 8;
  public static final int CUSTOM_EVENT = 9;
  public static final int TASKBAR_ICON_EVENT = 10;

  public Object context;
  protected Object data;
  public int height;
  public int key;
  public int modifiers;
  public int rawEventType;
  public WindowSurface surface;
  public int surfaceEventType;
  public int width;
  public int x;
  public int y;

  public RawEvent() {}

  public RawEvent zero() {
    copyFrom(new RawEvent());
    return this;
  }

  public void cached() {
    zero();
  }

  public void copyFrom(Object other) {
    RawEvent from = (RawEvent) other;
    context = from.context;
    data = from.data;
    height = from.height;
    key = from.key;
    modifiers = from.modifiers;
    rawEventType = from.rawEventType;
    surface = from.surface;
    surfaceEventType = from.surfaceEventType;
    width = from.width;
    x = from.x;
    y = from.y;
  }

  /** Room for one event of each kind, for convertToReusableSurfaceEvent. */
  public static Object createReusableEvents() {
    return new SurfaceEvent[TASKBAR_ICON_EVENT + 1];
  }

  public SurfaceEvent convertToReusableSurfaceEvent(Object reusable) {
    SurfaceEvent[] events = (SurfaceEvent[]) reusable;
    return (events[rawEventType] = convertToSurfaceEvent(events[rawEventType]));
  }

  public SurfaceEvent convertToSurfaceEvent() {
    return convertToSurfaceEvent(null);
  }

  /** Fills the destination if it is of the right class, or else a new event. */
  public SurfaceEvent convertToSurfaceEvent(SurfaceEvent destination) {
    SurfaceEvent event = newEvent();
    if (event.getClass().isInstance(destination)) event = destination;
    event.type = surfaceEventType;
    event.window = surface;
    event.timeStamp = System.currentTimeMillis();
    event.consumed = false;
    fill(event);
    return event;
  }

  private SurfaceEvent newEvent() {
    switch (rawEventType) {
      case PAINT_EVENT:
        return new SurfacePaintEvent();
      case RESIZE_EVENT:
        return new SurfaceResizeEvent();
      case KEY_EVENT:
        return new SurfaceKeyEvent();
      case POINTER_EVENT:
        return new SurfacePointerEvent();
      case WINDOW_EVENT:
        return new SurfaceWindowEvent();
      case INTERPROCESS_EVENT:
        return new SurfaceInterprocessEvent();
      case SIP_EVENT:
        return new SurfaceSIPEvent();
      case TEXT_EVENT:
        return new SurfaceTextEvent();
      case CUSTOM_EVENT:
        return new SurfaceCustomEvent();
      case TASKBAR_ICON_EVENT:
        return new SurfaceTaskbarIconEvent();
      default:
        throw new IllegalStateException("There is no kind of event numbered " + rawEventType);
    }
  }

  private void fill(SurfaceEvent event) {
    if (event instanceof SurfacePaintEvent) {
      SurfacePaintEvent paint = (SurfacePaintEvent) event;
      paint.x = x;
      paint.y = y;
      paint.width = width;
      paint.height = height;
    } else if (event instanceof SurfaceResizeEvent) {
      ((SurfaceResizeEvent) event).newWidth = width;
      ((SurfaceResizeEvent) event).newHeight = height;
    } else if (event instanceof SurfaceKeyEvent) {
      ((SurfaceKeyEvent) event).key = key;
      ((SurfaceKeyEvent) event).modifiers = modifiers;
    } else if (event instanceof SurfacePointerEvent) {
      SurfacePointerEvent pointer = (SurfacePointerEvent) event;
      pointer.x = x;
      pointer.y = y;
      pointer.modifiers = modifiers;
    } else if (event instanceof SurfaceWindowEvent) {
      SurfaceWindowEvent change = (SurfaceWindowEvent) event;
      change.x = x;
      change.y = y;
      change.data = context;
    } else if (event instanceof SurfaceSIPEvent) {
      ((SurfaceSIPEvent) event).visibleWidth = width;
      ((SurfaceSIPEvent) event).visibleHeight = height;
    } else if (event instanceof SurfaceTextEvent) {
      ((SurfaceTextEvent) event).entered = (String) data;
      ((SurfaceTextEvent) event).inputParameters = (NativeInputParameters) context;
    } else if (event instanceof SurfaceCustomEvent) {
      ((SurfaceCustomEvent) event).event = (Event) data;
    }
  }

  public String toString() {
    return "Event " + rawEventType + "/" + surfaceEventType + " at " + x + "," + y;
  }
}
