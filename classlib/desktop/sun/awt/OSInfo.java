package sun.awt;

import java.security.PrivilegedAction;

/** Tells Swing that it is on Linux everywhere, where it asks for no look and no shell of the system. */
public final class OSInfo {

  public enum OSType {
    WINDOWS,
    LINUX,
    MACOSX,
    AIX,
    UNKNOWN,
  }

  private OSInfo() {}

  public static OSType getOSType() {
    return OSType.LINUX;
  }

  public static PrivilegedAction<OSType> getOSTypeAction() {
    return OSInfo::getOSType;
  }
}
