package eve.sys;

/** A thread with a sleep that does not throw. */
public class mThread extends Thread {

  public mThread() {}

  public mThread(Runnable body) {
    super(body);
  }

  public static void nap(long millis) {
    try {
      sleep(Math.max(millis, 0));
    } catch (InterruptedException e) {
      // An interrupt only cuts a nap short.
    }
  }

  public static void yield(long everyMillis) {
    Thread.yield();
  }

  public static boolean inSystemThread() {
    return Vm.inSystemThread();
  }
}
