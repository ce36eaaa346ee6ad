package eve.util;

import eve.sys.TimeOut;
import java.util.ArrayList;
import java.util.List;

/** A queue between threads.  What waits in it can still be taken after it is closed. */
public class ObjectBuffer {

  /** Zero or less is no limit. */
  public int maxSize;
  private final List<Object> waiting = new ArrayList<>();
  private boolean isClosed;

  public ObjectBuffer() {
    this(-1);
  }

  public ObjectBuffer(int maxSize) {
    this.maxSize = maxSize;
  }

  /** Does not wait: false when the buffer is full or closed. */
  public synchronized boolean put(Object item) {
    if (isClosed || (maxSize > 0 && waiting.size() >= maxSize)) return false;
    waiting.add(item);
    notifyAll();
    return true;
  }

  public synchronized boolean put(Object item, TimeOut timeOut) throws InterruptedException {
    while (!put(item)) {
      if (!awaitChange(timeOut)) return false;
    }
    return true;
  }

  /** Null when the time is up or the buffer is closed and empty. */
  public synchronized Object get(TimeOut timeOut) throws InterruptedException {
    return get(timeOut, false);
  }

  public synchronized Object get(TimeOut timeOut, boolean leaveIt) throws InterruptedException {
    while (waiting.isEmpty()) {
      if (!awaitChange(timeOut)) return null;
    }
    notifyAll();
    return leaveIt ? waiting.get(0) : waiting.remove(0);
  }

  private boolean awaitChange(TimeOut timeOut) throws InterruptedException {
    if (timeOut == null) timeOut = TimeOut.Forever;
    if (isClosed || timeOut.hasExpired()) return false;
    timeOut.waitOn(this);
    return true;
  }

  public synchronized boolean isClosed() {
    return isClosed;
  }

  public synchronized void close() {
    if (isClosed) return;
    isClosed = true;
    notifyAll();
    closed();
  }

  /** A hook for a subclass. */
  protected void closed() {}
}
