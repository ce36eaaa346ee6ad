package eve.ui;

/** Decides what happens when a device's system asks the application to close. */
public interface IApplicationHandler {
  /** True means that the request has been dealt with. */
  boolean handleMobileAppClosing(Window window, int flags);
}
