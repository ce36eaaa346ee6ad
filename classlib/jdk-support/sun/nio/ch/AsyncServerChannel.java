package sun.nio.ch;

import java.io.IOException;
import java.net.SocketAddress;
import java.net.SocketOption;
import java.nio.channels.AcceptPendingException;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.CompletionHandler;
import java.nio.channels.NotYetBoundException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;

/** Accepts connections while the caller goes on. */
final class AsyncServerChannel extends AsynchronousServerSocketChannel {

  private final AsyncGroup group;
  private final HostServerChannel channel = new HostServerChannel(DefaultSelectorProvider.get(), false);
  private final AtomicBoolean isAccepting = new AtomicBoolean();

  AsyncServerChannel(AsyncGroup group) {
    super(group.provider());
    this.group = group;
    group.add(this);
  }

  private <A> Future<AsynchronousSocketChannel> start(
    A attachment,
    CompletionHandler<AsynchronousSocketChannel, ? super A> handler
  ) {
    if (isOpen() && !channel.socket().isBound()) throw new NotYetBoundException();
    return group.start(
      isAccepting,
      AcceptPendingException::new,
      () -> new AsyncSocketChannel(group, (HostSocketChannel) channel.accept()),
      attachment,
      handler
    );
  }

  public <A> void accept(A attachment, CompletionHandler<AsynchronousSocketChannel, ? super A> handler) {
    start(attachment, Objects.requireNonNull(handler));
  }

  public Future<AsynchronousSocketChannel> accept() {
    return start(null, null);
  }

  public AsynchronousServerSocketChannel bind(SocketAddress address, int backlog) throws IOException {
    channel.bind(address, backlog);
    return this;
  }

  public <T> AsynchronousServerSocketChannel setOption(SocketOption<T> option, T value) throws IOException {
    channel.setOption(option, value);
    return this;
  }

  public <T> T getOption(SocketOption<T> option) throws IOException {
    return channel.getOption(option);
  }

  public Set<SocketOption<?>> supportedOptions() {
    return channel.supportedOptions();
  }

  public SocketAddress getLocalAddress() throws IOException {
    return channel.getLocalAddress();
  }

  public boolean isOpen() {
    return channel.isOpen();
  }

  public void close() throws IOException {
    channel.close();
    group.remove(this);
  }
}
