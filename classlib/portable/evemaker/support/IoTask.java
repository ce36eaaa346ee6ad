package evemaker.support;

import eve.sys.Handle;
import eve.sys.Task;
import java.io.IOException;

/** Runs I/O on a new thread, and puts its result or failure in a handle. */
public final class IoTask extends Task {

  private final Work work; /** The I/O to do. */

  public interface Work {
    Object run(Handle handle) throws IOException;
  }

  private IoTask(Work work) {
    this.work = work;
  }

  public static Handle start(Work work) {
    return new IoTask(work).start();
  }

  protected void doRun() {
    try {
      Object result = work.run(this);
      if (shouldStop) set(Stopped | Aborted);
      else succeed(result);
    } catch (IOException e) {
      fail(e);
    }
  }
}
