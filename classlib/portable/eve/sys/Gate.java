package eve.sys;

/** A lock that one thread holds at a time, and by default may enter again. */
public class Gate {

  public boolean multipleEntry = true;
  public String name;
  private Thread owner;
  private int entries;

  public Gate() {}

  public Gate(String name) {
    this.name = name;
  }

  public synchronized Thread getOwner() {
    return owner;
  }

  public boolean amOwner() {
    return getOwner() == Thread.currentThread();
  }

  public synchronized boolean grab() {
    if (owner != null && !(multipleEntry && amOwner())) return false;
    owner = Thread.currentThread();
    entries++;
    return true;
  }

  public boolean reEnter() {
    return amOwner() && grab();
  }

  public synchronized boolean lock(TimeOut timeOut) throws InterruptedException {
    while (!grab()) {
      if (timeOut.hasExpired()) return false;
      timeOut.waitOn(this);
    }
    return true;
  }

  public void lock() throws InterruptedException {
    lock(TimeOut.Forever);
  }

  public void synchronize() {
    boolean interrupted = false;
    for (boolean held = false; !held; ) {
      try {
        held = lock(TimeOut.Forever);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  public synchronized boolean release() {
    if (!amOwner()) return false;
    if (--entries == 0) owner = null;
    notifyAll();
    return true;
  }

  public void unlock() throws IllegalThreadStateException {
    if (!release()) throw new IllegalThreadStateException("This thread does not hold the gate");
  }

  public void leave() throws IllegalThreadStateException {
    unlock();
  }

  public synchronized void handoff(Thread next) throws IllegalThreadStateException {
    if (!amOwner()) throw new IllegalThreadStateException("This thread does not hold the gate");
    owner = next;
  }
}
