package eve.sys;

/** An icon in the form that the system shows. */
public abstract class DeviceIcon {

  public abstract void free();
}
