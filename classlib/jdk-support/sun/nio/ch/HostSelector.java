package sun.nio.ch;

import evemaker.internal.host.HostPoller;
import java.io.IOException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.spi.SelectorProvider;
import java.util.List;
import java.util.function.Consumer;

/** Asks each channel what it is ready for, and sleeps until one of them changes. */
final class HostSelector extends SelectorImpl {

  private final Object poller = HostPoller.create();
  private final List<SelectionKeyImpl> watched = new java.util.concurrent.CopyOnWriteArrayList<>();
  private volatile boolean isWoken;

  HostSelector(SelectorProvider provider) {
    super(provider);
  }

  protected int doSelect(Consumer<SelectionKey> action, long timeout) throws IOException {
    processDeregisterQueue();
    HostPoller.letHostPoll();
    begin(timeout != 0);
    try {
      for (long start = System.nanoTime(); timeout != 0 && !isWoken && !isAnyReady(); ) {
        long left = timeout < 0 ? 0 : timeout - (System.nanoTime() - start) / 1_000_000;
        if (timeout > 0 && left <= 0) break;
        HostPoller.sleep(poller, (int) Math.min(left, Integer.MAX_VALUE));
      }
    } finally {
      end(timeout != 0);
    }
    isWoken = false;
    processDeregisterQueue();
    int count = 0;
    for (SelectionKeyImpl key : watched) {
      int ready = readinessOf(key);
      if (ready != 0) count += processReadyEvents(ready, key, action);
    }
    return count;
  }

  private int readinessOf(SelectionKeyImpl key) {
    int interest = key.nioInterestOps();
    return interest != 0 && key.isValid() ? ((SelChImpl) key.channel()).readiness(poller) & interest : 0;
  }

  private boolean isAnyReady() {
    for (SelectionKeyImpl key : watched) if (readinessOf(key) != 0) return true;
    return false;
  }

  public Selector wakeup() {
    isWoken = true;
    HostPoller.wake(poller);
    return this;
  }

  protected void implRegister(SelectionKeyImpl key) {
    super.implRegister(key);
    watched.add(key);
  }

  protected void implDereg(SelectionKeyImpl key) {
    watched.remove(key);
  }

  protected void implClose() {
    watched.clear();
  }

  /** A key's interest is read anew in each selection. */
  protected void setEventOps(SelectionKeyImpl key) {
    if (!isOpen()) throw new ClosedSelectorException();
  }
}
