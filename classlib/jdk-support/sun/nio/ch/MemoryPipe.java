package sun.nio.ch;

import evemaker.internal.host.HostPoller;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.Pipe;
import java.nio.channels.SelectionKey;
import java.nio.channels.spi.SelectorProvider;
import java.util.HashSet;
import java.util.Set;

/** A pipe within the program, which needs nothing of the host. */
final class MemoryPipe extends Pipe {

  /** Always ready to be filled. */
  private final ByteBuffer held = ByteBuffer.allocate(1 << 16);
  private final Set<Object> pollers = new HashSet<>();
  private final Source source;
  private final Sink sink;

  MemoryPipe(SelectorProvider provider) {
    source = new Source(provider);
    sink = new Sink(provider);
  }

  public SourceChannel source() {
    return source;
  }

  public SinkChannel sink() {
    return sink;
  }

  private synchronized int state(Object poller) {
    pollers.add(poller);
    return (
      (held.position() > 0 || !sink.isOpen() ? SelectionKey.OP_READ : 0) |
      (held.hasRemaining() || !source.isOpen() ? SelectionKey.OP_WRITE : 0)
    );
  }

  private synchronized void changed() {
    for (Object poller : pollers) HostPoller.wake(poller);
    pollers.clear();
  }

  private synchronized int take(byte[] bytes, int offset, int length) {
    int count = Math.min(length, held.position());
    held.flip().get(bytes, offset, count).compact();
    changed();
    return count == 0 && !sink.isOpen() ? -1 : count;
  }

  private synchronized int give(byte[] bytes, int offset, int length) throws IOException {
    if (!source.isOpen()) throw new IOException("Broken pipe");
    int count = Math.min(length, held.remaining());
    held.put(bytes, offset, count);
    changed();
    return count;
  }

  private final class Source extends SourceChannel implements Transfers.Interruptible {

    Source(SelectorProvider provider) {
      super(provider);
    }

    public int readiness(Object poller) {
      return state(poller) & validOps();
    }

    public void startWaiting() {
      begin();
    }

    public void stopWaiting(boolean isDone) throws AsynchronousCloseException {
      end(isDone);
    }

    public int read(ByteBuffer target) throws IOException {
      return (int) read(new ByteBuffer[] { target });
    }

    public long read(ByteBuffer[] targets) throws IOException {
      return read(targets, 0, targets.length);
    }

    public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
      return Transfers.read(this, MemoryPipe.this::take, targets, offset, length, 0);
    }

    protected void implConfigureBlocking(boolean isBlocking) throws IOException {
      requireOpen();
    }

    protected void implCloseSelectableChannel() {
      changed();
    }
  }

  private final class Sink extends SinkChannel implements Transfers.Interruptible {

    Sink(SelectorProvider provider) {
      super(provider);
    }

    public int readiness(Object poller) {
      return state(poller) & validOps();
    }

    public void startWaiting() {
      begin();
    }

    public void stopWaiting(boolean isDone) throws AsynchronousCloseException {
      end(isDone);
    }

    public int write(ByteBuffer source) throws IOException {
      return (int) write(new ByteBuffer[] { source });
    }

    public long write(ByteBuffer[] sources) throws IOException {
      return write(sources, 0, sources.length);
    }

    public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
      return Transfers.write(this, MemoryPipe.this::give, sources, offset, length, 0);
    }

    protected void implConfigureBlocking(boolean isBlocking) throws IOException {
      requireOpen();
    }

    protected void implCloseSelectableChannel() {
      changed();
    }
  }
}
