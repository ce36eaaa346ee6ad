package eve.sys;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A lock for many readers or one writer, which its holder may enter again. */
public class ReadWriteLock {

  private final List<Thread> holders = new ArrayList<>();
  private boolean writing;
  private boolean paused;
  private boolean closed;

  private boolean admits(boolean forWriting) {
    boolean alone = Collections.frequency(holders, Thread.currentThread()) == holders.size();
    return forWriting ? alone && !paused : alone || !writing;
  }

  public synchronized boolean lock(boolean forWriting, int millis, boolean interruptible) throws InterruptedException {
    TimeOut timeOut = new TimeOut(millis);
    while (!closed && !admits(forWriting)) {
      if (timeOut.hasExpired()) return false;
      try {
        timeOut.waitOn(this);
      } catch (InterruptedException e) {
        if (interruptible) throw e;
      }
    }
    if (closed) return false;
    holders.add(Thread.currentThread());
    writing |= forWriting;
    return true;
  }

  private boolean lock(boolean forWriting, int millis) {
    try {
      return lock(forWriting, millis, false);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public boolean read() {
    return read(-1);
  }

  public boolean read(int millis) {
    return lock(false, millis);
  }

  public boolean write() {
    return write(-1);
  }

  public boolean write(int millis) {
    return lock(true, millis);
  }

  public synchronized void unlock() throws IllegalThreadStateException {
    if (!holders.remove(Thread.currentThread())) {
      throw new IllegalThreadStateException("This thread does not hold the lock");
    }
    writing &= !holders.isEmpty();
    notifyAll();
  }

  public synchronized void pauseWriting() {
    paused = true;
  }

  public synchronized void resumeWriting() {
    paused = false;
    notifyAll();
  }

  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  public synchronized boolean isClosed() {
    return closed;
  }
}
