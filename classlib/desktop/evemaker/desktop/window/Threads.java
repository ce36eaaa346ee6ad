package evemaker.desktop.window;

final class Threads {

  interface Loop {
    void run() throws InterruptedException;
  }

  private Threads() {}

  /** Outside the program's group, all of which some programs interrupt. */
  static void startDaemon(String name, Loop loop) {
    Runnable body = () -> {
      while (true) {
        try {
          loop.run();
        } catch (InterruptedException ignored) {
          // The toolkit serves for as long as the program runs.
        } catch (RuntimeException failure) {
          failure.printStackTrace();
        }
      }
    };
    Thread thread = new Thread(sun.awt.util.ThreadGroupUtils.getRootThreadGroup(), body, name);
    thread.setDaemon(true);
    thread.start();
  }
}
