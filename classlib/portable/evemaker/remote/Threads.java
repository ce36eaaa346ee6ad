package evemaker.remote;

import java.io.Closeable;
import java.io.IOException;

/** What the threads that serve connections share. */
public final class Threads {

  private Threads() {}

  public static void startDaemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  /** For a stream or socket that has failed or is no longer wanted, so that a failure to close has no one to go to. */
  public static void discard(Closeable unwanted) {
    try {
      if (unwanted != null) unwanted.close();
    } catch (IOException alreadyBroken) {
      return;
    }
  }
}
