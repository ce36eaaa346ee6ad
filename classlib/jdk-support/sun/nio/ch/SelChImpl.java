package sun.nio.ch;

import evemaker.internal.host.HostPoller;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.channels.Channel;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;

/** A channel that a selector can watch. Its operations are counted in the bits of a selection key throughout. */
public interface SelChImpl extends Channel {
  /** What would not wait now. The next change wakes the poller. */
  int readiness(Object poller);

  default boolean translateAndSetReadyOps(int ready, SelectionKeyImpl key) {
    key.nioReadyOps(0);
    return translateAndUpdateReadyOps(ready, key);
  }

  default boolean translateAndUpdateReadyOps(int ready, SelectionKeyImpl key) {
    int before = key.nioReadyOps();
    key.nioReadyOps(before | ready);
    return (ready & ~before) != 0;
  }

  /** The JDK's selector calls this once a closed channel has no keys left. Ours release everything as they close. */
  default void kill() throws IOException {
    close();
  }

  default void requireOpen() throws ClosedChannelException {
    if (!isOpen()) throw new ClosedChannelException();
  }

  /** Waits until the operation would not wait or the channel is closed. A timeout of 0 waits for ever. */
  default void await(int operation, long timeout) throws SocketTimeoutException {
    Object poller = HostPoller.create();
    for (long start = System.nanoTime(); isOpen() && (readiness(poller) & operation) == 0; ) {
      long left = timeout - (System.nanoTime() - start) / 1_000_000;
      if (timeout > 0 && left <= 0) throw new SocketTimeoutException(
        operation == SelectionKey.OP_ACCEPT
          ? "Accept timed out"
          : operation == SelectionKey.OP_CONNECT
            ? "Connect timed out"
            : "Read timed out"
      );
      HostPoller.sleep(poller, timeout > 0 ? (int) Math.min(left, Integer.MAX_VALUE) : 0);
    }
  }
}
