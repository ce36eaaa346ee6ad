package evemaker.launch;

/**
 * Ends a program whose main has thrown as Java would. The launcher of a folder for Windows would add "Failed to launch
 * JVM", in a box that says nothing more.
 */
final class FailedMain extends Thread {

  private FailedMain() {}

  /** False if there is nowhere to show the failure. */
  static boolean report(Throwable failure) {
    Thread main = currentThread();
    main.getUncaughtExceptionHandler().uncaughtException(main, failure);
    // A program without a console cannot write there.
    if (System.err.checkError() && !showInBox(failure)) return false;
    new FailedMain().start();
    return true;
  }

  private static boolean showInBox(Throwable failure) {
    try {
      Class.forName("javax.swing.JOptionPane")
        .getMethod("showMessageDialog", Class.forName("java.awt.Component"), Object.class, String.class, int.class)
        .invoke(null, null, "The program failed: " + failure, "Error", 0);
      return true;
    } catch (ReflectiveOperationException noDesktop) {
      return false;
    }
  }

  /** The other threads run to their ends, and then the status is 1. */
  @Override
  public void run() {
    for (Thread other = otherThread(); other != null; other = otherThread()) {
      try {
        other.join();
      } catch (InterruptedException notOursToHeed) {
        // Java would go on waiting too.
      }
    }
    System.exit(1);
  }

  private Thread otherThread() {
    for (Thread thread : getAllStackTraces().keySet()) {
      if (thread != this && !thread.isDaemon() && !thread.getName().equals("DestroyJavaVM")) return thread;
    }
    return null;
  }
}
