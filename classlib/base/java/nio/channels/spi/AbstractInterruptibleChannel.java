package java.nio.channels.spi;

import java.io.IOException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.Channel;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.InterruptibleChannel;
import jdk.internal.access.SharedSecrets;
import sun.nio.ch.Interruptible;

/** A channel that closes once, also when a thread that waits in it is interrupted. */
public abstract class AbstractInterruptibleChannel implements Channel, InterruptibleChannel {

  private final Object closing = new Object();
  private volatile boolean closed;
  private Thread closedFor;

  protected AbstractInterruptibleChannel() {}

  protected abstract void implCloseChannel() throws IOException;

  public final boolean isOpen() {
    return !closed;
  }

  public final void close() throws IOException {
    closeFor(null);
  }

  private void closeFor(Thread interrupted) throws IOException {
    synchronized (closing) {
      if (closed) return;
      closed = true;
      closedFor = interrupted;
      implCloseChannel();
    }
  }

  private void interrupt(Thread thread) {
    try {
      closeFor(thread);
    } catch (IOException unreported) {
      // The thread learns from end() that the channel is closed.
    }
  }

  protected final void begin() {
    blockedOn(this::interrupt);
    if (Thread.currentThread().isInterrupted()) interrupt(Thread.currentThread());
  }

  protected final void end(boolean completed) throws AsynchronousCloseException {
    blockedOn(null);
    if (closedFor == Thread.currentThread()) {
      closedFor = null;
      throw new ClosedByInterruptException();
    }
    if (closed && !completed) throw new AsynchronousCloseException();
  }

  /** The JDK's selectors call this too. */
  static void blockedOn(Interruptible blocker) {
    SharedSecrets.getJavaLangAccess().blockedOn(blocker);
  }
}
