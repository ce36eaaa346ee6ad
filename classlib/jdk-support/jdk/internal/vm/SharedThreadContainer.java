package jdk.internal.vm;

/** Where JDK 21's pools start their threads. It groups them for thread dumps, which this VM does not write. */
public final class SharedThreadContainer implements AutoCloseable {

  private boolean closed;

  public static SharedThreadContainer create(String name) {
    return new SharedThreadContainer();
  }

  public void start(Thread thread) {
    if (closed) throw new IllegalStateException();
    thread.start();
  }

  public void close() {
    closed = true;
  }
}
