package sun.nio.ch;

import evemaker.internal.host.HostNetwork;
import evemaker.internal.host.HostPoller;
import evemaker.internal.net.Addresses;
import evemaker.internal.net.HostSocket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketOption;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.AlreadyBoundException;
import java.nio.channels.AlreadyConnectedException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ConnectionPendingException;
import java.nio.channels.NoConnectionPendingException;
import java.nio.channels.NotYetConnectedException;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.channels.spi.SelectorProvider;
import java.util.Set;

/** One end of a TCP or Unix domain connection. */
final class HostSocketChannel extends SocketChannel implements Transfers.Interruptible {

  final HostSocket host = new HostSocket(false);
  private final boolean isUnix;
  private SocketAddress unixLocal;
  private SocketAddress target;
  private boolean isConnected;
  boolean isOutputShut;
  private Socket adaptor;

  HostSocketChannel(SelectorProvider provider, boolean isUnix) {
    super(provider);
    this.isUnix = isUnix;
  }

  /** An accepted connection. */
  HostSocketChannel(SelectorProvider provider, Object connection, SocketAddress unixLocal) throws IOException {
    this(provider, unixLocal != null);
    this.unixLocal = unixLocal;
    host.attach(connection);
    target = isUnix ? UnixDomainSocketAddress.of("") : host.remote;
    isConnected = true;
  }

  public int readiness(Object poller) {
    if (host.handle == null || host.isClosed) return 0;
    return HostPoller.readiness(poller, host.handle) | (host.isInputShut ? SelectionKey.OP_READ : 0);
  }

  public void startWaiting() {
    begin();
  }

  public void stopWaiting(boolean isDone) throws AsynchronousCloseException {
    end(isDone);
  }

  private void requireUnused() throws IOException {
    requireOpen();
    if (isConnected) throw new AlreadyConnectedException();
    if (target != null) throw new ConnectionPendingException();
  }

  public SocketChannel bind(SocketAddress address) throws IOException {
    requireOpen();
    if (isConnectionPending()) throw new ConnectionPendingException();
    if (getLocalAddress() != null) throw new AlreadyBoundException();
    if (isUnix) throw new UnsupportedOperationException(
      "The host cannot bind the connecting end of a Unix domain socket"
    );
    host.local = address == null ? new InetSocketAddress(0) : Transfers.internet(address);
    return this;
  }

  public boolean connect(SocketAddress address) throws IOException {
    return connect(address, 0);
  }

  boolean connect(SocketAddress address, int timeout) throws IOException {
    String place = isUnix ? Transfers.pathOf(address) : Addresses.targetText(Transfers.internet(address).getAddress());
    requireUnused();
    target = address;
    host.startConnecting(place, isUnix ? HostNetwork.NO_PORT : ((InetSocketAddress) address).getPort());
    return isBlocking() && finishConnect(timeout);
  }

  public boolean finishConnect() throws IOException {
    return finishConnect(0);
  }

  private boolean finishConnect(int timeout) throws IOException {
    requireOpen();
    if (isConnected) return true;
    if (target == null) throw new NoConnectionPendingException();
    try {
      if (!isReadyFor(SelectionKey.OP_CONNECT, timeout)) return false;
      host.finishConnecting(0);
    } catch (IOException e) {
      close();
      throw e;
    }
    if (isUnix) unixLocal = UnixDomainSocketAddress.of("");
    else if (((InetSocketAddress) target).getAddress().isAnyLocalAddress()) target = host.remote;
    else host.remote = (InetSocketAddress) target;
    return (isConnected = true);
  }

  public boolean isConnected() {
    return isConnected && isOpen();
  }

  boolean wasConnected() {
    return isConnected;
  }

  public boolean isConnectionPending() {
    return target != null && !isConnected && isOpen();
  }

  private void requireConnected() throws IOException {
    requireOpen();
    if (!isConnected) throw new NotYetConnectedException();
  }

  public int read(ByteBuffer target) throws IOException {
    return (int) read(new ByteBuffer[] { target }, 0, 1);
  }

  public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
    return read(targets, offset, length, 0);
  }

  long read(ByteBuffer[] targets, int offset, int length, long timeout) throws IOException {
    requireConnected();
    return Transfers.read(
      this,
      (bytes, at, count) -> host.isInputShut ? -1 : HostNetwork.read(host.handle, bytes, at, count, 0),
      targets,
      offset,
      length,
      timeout
    );
  }

  public int write(ByteBuffer source) throws IOException {
    return (int) write(new ByteBuffer[] { source }, 0, 1);
  }

  public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
    return write(sources, offset, length, 0);
  }

  long write(ByteBuffer[] sources, int offset, int length, long timeout) throws IOException {
    requireConnected();
    if (isOutputShut) throw new ClosedChannelException();
    return Transfers.write(
      this,
      (bytes, at, count) -> HostNetwork.offer(host.handle, bytes, at, count),
      sources,
      offset,
      length,
      timeout
    );
  }

  public SocketChannel shutdownInput() throws IOException {
    requireConnected();
    host.shutdownInput();
    return this;
  }

  public SocketChannel shutdownOutput() throws IOException {
    requireConnected();
    if (!isOutputShut) host.shutdownOutput();
    isOutputShut = true;
    return this;
  }

  public SocketAddress getRemoteAddress() throws IOException {
    requireOpen();
    return target;
  }

  public SocketAddress getLocalAddress() throws IOException {
    requireOpen();
    return isUnix ? unixLocal : host.local;
  }

  public <T> SocketChannel setOption(SocketOption<T> option, T value) throws IOException {
    requireOpen();
    host.set(option.name(), value);
    return this;
  }

  public <T> T getOption(SocketOption<T> option) throws IOException {
    requireOpen();
    return (T) host.settings.get(option.name());
  }

  public Set<SocketOption<?>> supportedOptions() {
    return host.settings.supported();
  }

  public synchronized Socket socket() {
    if (isUnix) throw new UnsupportedOperationException("Not supported");
    try {
      if (adaptor == null) adaptor = new ChannelSocket(this);
      return adaptor;
    } catch (SocketException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each operation asks for the mode itself. */
  protected void implConfigureBlocking(boolean isBlocking) throws IOException {
    requireOpen();
  }

  protected void implCloseSelectableChannel() {
    host.close();
  }

  public String toString() {
    String state = !isOpen()
      ? "closed"
      : target == null
        ? "unconnected"
        : isConnected
          ? "connected local=" + (isUnix ? unixLocal : host.local)
          : "connection-pending";
    return "java.nio.channels.SocketChannel[" + state + (isOpen() && target != null ? " remote=" + target : "") + "]";
  }
}
