package eve.ui;

import eve.fx.Dimension;
import eve.sys.Vm;
import eve.sys.VmConstants;
import evemaker.launch.Switches;
import evemaker.screen.InputEvent;
import evemaker.screen.Platform;

/** The screen, real or simulated, and the thread that hands its events to the windows. */
final class Desktop implements Runnable {

  private static boolean reading;
  static boolean singleWindow = (Vm.getVmFlags() & VmConstants.VM_FLAG_NO_WINDOWS) != 0 || Switches.screenWidth > 0;

  private Desktop() {}

  static synchronized void startReading() {
    if (reading) return;
    reading = Platform.hasOpenedWindow = true;
    Thread reader = new Thread(new Desktop(), "Screen events");
    reader.setDaemon(true);
    reader.start();
  }

  /** Whether a form can get less room than it needs: on a device, and in a page, which can shrink at any time. */
  static boolean mayBeTooSmall() {
    return singleWindow || "Browser".equals(System.getProperty("os.name"));
  }

  static Dimension size() {
    if (Switches.screenWidth > 0 && Switches.screenHeight > 0) {
      return new Dimension(Switches.screenWidth, Switches.screenHeight);
    }
    int[] real = Platform.get().screenSize();
    return new Dimension(
      Switches.screenWidth > 0 ? Switches.screenWidth : real[0],
      Switches.screenHeight > 0 ? Switches.screenHeight : real[1]
    );
  }

  public void run() {
    try {
      while (true) {
        InputEvent event = Platform.get().nextEvent();
        for (Object each : Window.openWindows.toArray()) {
          if (((Window) each).peer == event.window) ((Window) each).receive(event);
        }
      }
    } catch (InterruptedException stop) {
      reading = false;
    }
  }
}
