package sun.nio.ch;

import evemaker.internal.host.HostPoller;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.IllegalBlockingModeException;
import java.nio.channels.SelectionKey;
import java.nio.channels.UnresolvedAddressException;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Objects;

/** What the kinds of channel share, though each has another superclass. */
final class Transfers {

  /** For a buffer without an array, which is copied in pieces. */
  private static final int PIECE = 1 << 16;
  /** Asked by whoever only wants to know the state now. */
  static final Object NO_ONE = HostPoller.create();

  private Transfers() {}

  interface Step<T> {
    T run() throws IOException;
  }

  interface Bytes {
    int move(byte[] bytes, int offset, int length) throws IOException;
  }

  /** A channel's {@code begin} and {@code end}, between which an interrupt closes it. */
  interface Interruptible extends SelChImpl {
    boolean isBlocking();

    void startWaiting();

    void stopWaiting(boolean isDone) throws AsynchronousCloseException;

    /** Whether the operation can go ahead: always, once a blocking channel has waited for it. */
    default boolean isReadyFor(int operation, long timeout) throws IOException {
      requireOpen();
      if (!isBlocking()) {
        if ((readiness(NO_ONE) & operation) == 0) HostPoller.letHostPoll();
        requireOpen();
        return (readiness(NO_ONE) & operation) != 0;
      }
      if ((readiness(NO_ONE) & operation) != 0 && !Thread.currentThread().isInterrupted()) return true;
      startWaiting();
      try {
        await(operation, timeout);
      } finally {
        stopWaiting(isOpen());
      }
      return true;
    }

    default void requireBlocking() {
      if (!isBlocking()) throw new IllegalBlockingModeException();
    }
  }

  static long remaining(ByteBuffer[] buffers, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffers.length);
    long total = 0;
    for (int i = offset; i < offset + length; i++) total += buffers[i].remaining();
    return total;
  }

  /** Fills the buffers for as long as the source has something at once. */
  static long read(Interruptible channel, Bytes source, ByteBuffer[] targets, int offset, int length, long timeout)
    throws IOException {
    channel.requireOpen();
    long room = remaining(targets, offset, length);
    for (int i = offset; i < offset + length; i++) if (targets[i].isReadOnly()) throw new IllegalArgumentException(
      "Read-only buffer"
    );
    if (room == 0 || !channel.isReadyFor(SelectionKey.OP_READ, timeout)) return 0;
    long total = 0;
    for (int i = offset; i < offset + length; i++) {
      ByteBuffer target = targets[i];
      if (!target.hasRemaining()) continue;
      if (total > 0 && (channel.readiness(NO_ONE) & SelectionKey.OP_READ) == 0) break;
      byte[] bytes = target.hasArray() ? target.array() : new byte[Math.min(target.remaining(), PIECE)];
      int count = target.hasArray()
        ? source.move(bytes, target.arrayOffset() + target.position(), target.remaining())
        : source.move(bytes, 0, bytes.length);
      if (count < 0) return total == 0 ? -1 : total;
      if (target.hasArray()) target.position(target.position() + count);
      else target.put(bytes, 0, count);
      total += count;
      if (target.hasRemaining()) break;
    }
    return total;
  }

  /** A blocking channel writes all, and another what there is room for. */
  static long write(Interruptible channel, Bytes sink, ByteBuffer[] sources, int offset, int length, long timeout)
    throws IOException {
    channel.requireOpen();
    long all = remaining(sources, offset, length);
    long total = 0;
    for (int first = offset; total < all && channel.isReadyFor(SelectionKey.OP_WRITE, timeout); ) {
      // Gathered, so that a head and its body leave in one packet.
      byte[] bytes = new byte[(int) Math.min(all - total, PIECE)];
      for (int i = first, at = 0, part; at < bytes.length; i++, at += part) {
        part = Math.min(sources[i].remaining(), bytes.length - at);
        sources[i].get(sources[i].position(), bytes, at, part);
      }
      int count = sink.move(bytes, 0, bytes.length);
      total += count;
      while (count > 0) {
        int part = Math.min(sources[first].remaining(), count);
        sources[first].position(sources[first].position() + part);
        if ((count -= part) > 0) first++;
      }
    }
    return total;
  }

  static InetSocketAddress internet(SocketAddress address) {
    if (!(Objects.requireNonNull(address) instanceof InetSocketAddress)) throw new UnsupportedAddressTypeException();
    if (((InetSocketAddress) address).isUnresolved()) throw new UnresolvedAddressException();
    return (InetSocketAddress) address;
  }

  static String pathOf(SocketAddress address) {
    if (
      !(Objects.requireNonNull(address) instanceof UnixDomainSocketAddress)
    ) throw new UnsupportedAddressTypeException();
    return ((UnixDomainSocketAddress) address).getPath().toAbsolutePath().toString();
  }
}
