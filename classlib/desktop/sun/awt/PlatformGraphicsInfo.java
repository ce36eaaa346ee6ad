package sun.awt;

import evemaker.desktop.Host;
import evemaker.desktop.HostEnvironment;
import evemaker.desktop.HostToolkit;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;

/** Where the JDK gets its toolkit. */
public final class PlatformGraphicsInfo {

  private PlatformGraphicsInfo() {}

  public static GraphicsEnvironment createGE() {
    return new HostEnvironment();
  }

  public static Toolkit createToolkit() {
    return new HostToolkit();
  }

  public static boolean getDefaultHeadlessProperty() {
    String system = System.getProperty("os.name", "");
    if (Host.IS_OFF_SCREEN || system.equals("Browser") || system.startsWith("Windows")) return false;
    String display = System.getenv("DISPLAY");
    return isMac() || display == null || display.trim().isEmpty();
  }

  public static String getDefaultHeadlessMessage() {
    return isMac()
      ? "\nWindows cannot be opened on macOS. Use \"evemaker run --browser\" or \"evemaker run --vm java\"."
      : "\nThe program needs a screen, and DISPLAY is not set.";
  }

  private static boolean isMac() {
    return System.getProperty("os.name", "").startsWith("Mac");
  }
}
