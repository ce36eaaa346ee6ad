package sun.nio.ch;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.channels.AsynchronousChannelGroup;
import java.nio.channels.Channel;
import java.nio.channels.CompletionHandler;
import java.nio.channels.InterruptedByTimeoutException;
import java.nio.channels.ShutdownChannelGroupException;
import java.nio.channels.spi.AsynchronousChannelProvider;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Runs the operations of its channels, and then their handlers on its own threads. */
final class AsyncGroup extends AsynchronousChannelGroup {

  static final ExecutorService WAITERS = Executors.newCachedThreadPool(task -> {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  });

  private final ExecutorService handlers;
  private final Set<Channel> channels = new HashSet<>();
  private int pending;
  private boolean isShutDown;

  AsyncGroup(AsynchronousChannelProvider provider, ExecutorService handlers) {
    super(provider);
    this.handlers = handlers;
  }

  /** In Java a group's threads start with it, so a server may return from {@code main}. */
  AsyncGroup keepingProgramAlive() {
    handlers.execute(Thread::yield);
    return this;
  }

  synchronized void add(Channel channel) {
    if (isShutDown) throw new ShutdownChannelGroupException();
    channels.add(channel);
  }

  synchronized void remove(Channel channel) {
    channels.remove(channel);
    count(0);
  }

  private synchronized void count(int change) {
    pending += change;
    if (isShutDown && channels.isEmpty() && pending == 0) handlers.shutdown();
  }

  /** Without a handler, the future is how the caller hears. A channel has one operation of each kind at a time. */
  <V, A> Future<V> start(
    AtomicBoolean isBusy,
    Supplier<RuntimeException> busy,
    Transfers.Step<V> step,
    A attachment,
    CompletionHandler<V, ? super A> handler
  ) {
    if (isBusy.getAndSet(true)) throw busy.get();
    CompletableFuture<V> future = new CompletableFuture<>();
    count(1);
    WAITERS.execute(() -> {
      Runnable notice;
      try {
        V result = step.run();
        notice = handler == null ? () -> future.complete(result) : () -> handler.completed(result, attachment);
      } catch (IOException | RuntimeException e) {
        Exception failure = e instanceof SocketTimeoutException ? new InterruptedByTimeoutException() : e;
        notice =
          handler == null ? () -> future.completeExceptionally(failure) : () -> handler.failed(failure, attachment);
      }
      isBusy.set(false);
      try {
        if (handler == null || handlers == WAITERS || handlers.isShutdown()) notice.run();
        else handlers.execute(notice);
      } finally {
        count(-1);
      }
    });
    return future;
  }

  public synchronized boolean isShutdown() {
    return isShutDown;
  }

  public boolean isTerminated() {
    return handlers.isTerminated();
  }

  public synchronized void shutdown() {
    isShutDown = true;
    count(0);
  }

  public synchronized void shutdownNow() throws IOException {
    shutdown();
    for (Channel channel : new ArrayList<>(channels)) channel.close();
  }

  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return handlers.awaitTermination(timeout, unit);
  }
}
