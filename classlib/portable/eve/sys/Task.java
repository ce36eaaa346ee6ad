package eve.sys;

/** A handle that runs its own work on a new thread. */
public abstract class Task extends Handle implements Runnable {

  private Thread thread;
  private boolean daemon;

  protected abstract void doRun();

  /** Called on the task's thread when its work is over, for a subclass to tidy up. */
  protected void complete() {}

  public Handle start() {
    return start(Thread.NORM_PRIORITY);
  }

  public synchronized Task start(int priority) {
    if (thread != null) return this;
    thread = new Thread(this);
    thread.setDaemon(daemon);
    thread.setPriority(priority);
    startTime = System.currentTimeMillis();
    setFlags(Running, 0);
    thread.start();
    return this;
  }

  public void run() {
    try {
      doRun();
    } catch (Throwable failure) {
      fail(failure);
    } finally {
      setFlags(Stopped, Running);
      complete();
    }
  }

  public Thread getThread() {
    return thread;
  }

  public boolean getDaemon() {
    return daemon;
  }

  public void setDaemon(boolean daemon) {
    this.daemon = daemon;
  }

  /** False when a stop or an interrupt cut the sleep short. */
  protected boolean sleep(int millis) {
    try {
      Thread.sleep(Math.max(millis, 0));
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }

  protected synchronized void interrupt() {
    if (thread != null) thread.interrupt();
  }
}
