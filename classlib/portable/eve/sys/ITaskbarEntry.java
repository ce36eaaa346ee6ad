package eve.sys;

/** An icon in a task bar. */
public interface ITaskbarEntry {
  int PEN_PRESSED_ON_ICON = 1;
  int SET_ICON_IS_VALID = 1;
  int SET_TIP_IS_VALID = 2;

  boolean setIconAndTip(DeviceIcon icon, String tip, int valid);

  boolean removeIcon();

  EventDispatcher getEventDispatcher();

  void close();
}
