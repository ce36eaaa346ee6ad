package sun.nio.ch;

import java.nio.channels.AsynchronousChannelGroup;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.IllegalChannelGroupException;
import java.nio.channels.spi.AsynchronousChannelProvider;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;

/** Asynchronous socket channels. Threads cost little here, so each operation blocks one of its own. */
public final class DefaultAsynchronousChannelProvider extends AsynchronousChannelProvider {

  private final AsyncGroup defaultGroup = new AsyncGroup(this, AsyncGroup.WAITERS);

  private DefaultAsynchronousChannelProvider() {}

  public static AsynchronousChannelProvider create() {
    return new DefaultAsynchronousChannelProvider();
  }

  public AsynchronousChannelGroup openAsynchronousChannelGroup(int threads, ThreadFactory factory) {
    return new AsyncGroup(this, Executors.newFixedThreadPool(threads, factory)).keepingProgramAlive();
  }

  public AsynchronousChannelGroup openAsynchronousChannelGroup(ExecutorService executor, int initialSize) {
    return new AsyncGroup(this, Objects.requireNonNull(executor)).keepingProgramAlive();
  }

  private AsyncGroup own(AsynchronousChannelGroup group) {
    if (group != null && !(group instanceof AsyncGroup)) throw new IllegalChannelGroupException();
    return group == null ? defaultGroup : (AsyncGroup) group;
  }

  public AsynchronousServerSocketChannel openAsynchronousServerSocketChannel(AsynchronousChannelGroup group) {
    return new AsyncServerChannel(own(group));
  }

  public AsynchronousSocketChannel openAsynchronousSocketChannel(AsynchronousChannelGroup group) {
    return new AsyncSocketChannel(own(group), new HostSocketChannel(DefaultSelectorProvider.get(), false));
  }
}
