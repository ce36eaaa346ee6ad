package eve.util;

/** Times the steps of a program while timing is switched on. */
public class Debug {

  private static OperationTimer timer;

  public static void enableTiming() {
    enableTiming(new OperationTimer());
  }

  public static void enableTiming(OperationTimer given) {
    timer = given;
  }

  public static OperationTimer disableTiming() {
    OperationTimer used = timer;
    timer = null;
    return used;
  }

  public static void startTiming(String step) {
    if (timer != null) timer.start(step);
  }

  public static void endTiming() {
    if (timer != null) timer.end();
  }
}
