package sun.nio.ch;

import java.io.IOException;
import java.net.SocketAddress;
import java.net.SocketOption;
import java.nio.ByteBuffer;
import java.nio.channels.AlreadyConnectedException;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.CompletionHandler;
import java.nio.channels.ConnectionPendingException;
import java.nio.channels.NotYetConnectedException;
import java.nio.channels.ReadPendingException;
import java.nio.channels.WritePendingException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Connects, reads and writes while the caller goes on. */
final class AsyncSocketChannel extends AsynchronousSocketChannel {

  private final AsyncGroup group;
  private final HostSocketChannel channel;
  private final AtomicBoolean isConnecting = new AtomicBoolean();
  private final AtomicBoolean isReading = new AtomicBoolean();
  private final AtomicBoolean isWriting = new AtomicBoolean();

  AsyncSocketChannel(AsyncGroup group, HostSocketChannel channel) {
    super(group.provider());
    this.group = group;
    this.channel = channel;
    group.add(this);
  }

  private <A> Future<Void> startConnecting(
    SocketAddress remote,
    A attachment,
    CompletionHandler<Void, ? super A> handler
  ) {
    Transfers.internet(remote);
    if (channel.isConnected()) throw new AlreadyConnectedException();
    return group.start(
      isConnecting,
      ConnectionPendingException::new,
      () -> {
        try {
          channel.connect(remote);
          return null;
        } finally {
          if (!isOpen()) close();
        }
      },
      attachment,
      handler
    );
  }

  public <A> void connect(SocketAddress remote, A attachment, CompletionHandler<Void, ? super A> handler) {
    startConnecting(remote, attachment, Objects.requireNonNull(handler));
  }

  public Future<Void> connect(SocketAddress remote) {
    return startConnecting(remote, null, null);
  }

  private <V, A> Future<V> transfer(
    boolean reads,
    Transfers.Step<V> step,
    A attachment,
    CompletionHandler<V, ? super A> handler
  ) {
    if (isOpen() && !channel.isConnected()) throw new NotYetConnectedException();
    return group.start(
      reads ? isReading : isWriting,
      reads ? ReadPendingException::new : WritePendingException::new,
      step,
      attachment,
      handler
    );
  }

  private static long millis(long timeout, TimeUnit unit) {
    return timeout <= 0 ? 0 : Math.max(1, unit.toMillis(timeout));
  }

  public <A> void read(
    ByteBuffer target,
    long timeout,
    TimeUnit unit,
    A attachment,
    CompletionHandler<Integer, ? super A> handler
  ) {
    transfer(
      true,
      () -> (int) channel.read(new ByteBuffer[] { target }, 0, 1, millis(timeout, unit)),
      attachment,
      Objects.requireNonNull(handler)
    );
  }

  public Future<Integer> read(ByteBuffer target) {
    return transfer(true, () -> channel.read(target), null, null);
  }

  public <A> void read(
    ByteBuffer[] targets,
    int offset,
    int length,
    long timeout,
    TimeUnit unit,
    A attachment,
    CompletionHandler<Long, ? super A> handler
  ) {
    transfer(
      true,
      () -> channel.read(targets, offset, length, millis(timeout, unit)),
      attachment,
      Objects.requireNonNull(handler)
    );
  }

  public <A> void write(
    ByteBuffer source,
    long timeout,
    TimeUnit unit,
    A attachment,
    CompletionHandler<Integer, ? super A> handler
  ) {
    transfer(
      false,
      () -> (int) channel.write(new ByteBuffer[] { source }, 0, 1, millis(timeout, unit)),
      attachment,
      Objects.requireNonNull(handler)
    );
  }

  public Future<Integer> write(ByteBuffer source) {
    return transfer(false, () -> channel.write(source), null, null);
  }

  public <A> void write(
    ByteBuffer[] sources,
    int offset,
    int length,
    long timeout,
    TimeUnit unit,
    A attachment,
    CompletionHandler<Long, ? super A> handler
  ) {
    transfer(
      false,
      () -> channel.write(sources, offset, length, millis(timeout, unit)),
      attachment,
      Objects.requireNonNull(handler)
    );
  }

  public AsynchronousSocketChannel bind(SocketAddress address) throws IOException {
    channel.bind(address);
    return this;
  }

  public <T> AsynchronousSocketChannel setOption(SocketOption<T> option, T value) throws IOException {
    channel.setOption(option, value);
    return this;
  }

  public <T> T getOption(SocketOption<T> option) throws IOException {
    return channel.getOption(option);
  }

  public Set<SocketOption<?>> supportedOptions() {
    return channel.supportedOptions();
  }

  public AsynchronousSocketChannel shutdownInput() throws IOException {
    channel.shutdownInput();
    return this;
  }

  public AsynchronousSocketChannel shutdownOutput() throws IOException {
    channel.shutdownOutput();
    return this;
  }

  public SocketAddress getRemoteAddress() throws IOException {
    return channel.getRemoteAddress();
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
