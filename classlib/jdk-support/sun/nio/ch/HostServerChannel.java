package sun.nio.ch;

import evemaker.internal.host.HostNetwork;
import evemaker.internal.host.HostPoller;
import evemaker.internal.net.Addresses;
import evemaker.internal.net.HostSocket;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketOption;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.AlreadyBoundException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.IllegalBlockingModeException;
import java.nio.channels.NotYetBoundException;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.spi.SelectorProvider;
import java.security.SecureRandom;
import java.util.Set;

/** Accepts TCP or Unix domain connections. */
final class HostServerChannel extends ServerSocketChannel implements Transfers.Interruptible {

  private final HostSocket host = new HostSocket(true);
  private final boolean isUnix;
  private SocketAddress local;
  private ServerSocket adaptor;

  HostServerChannel(SelectorProvider provider, boolean isUnix) {
    super(provider);
    this.isUnix = isUnix;
  }

  public int readiness(Object poller) {
    return host.handle == null ? 0 : HostPoller.readiness(poller, host.handle);
  }

  public void startWaiting() {
    begin();
  }

  public void stopWaiting(boolean isDone) throws AsynchronousCloseException {
    end(isDone);
  }

  public ServerSocketChannel bind(SocketAddress address, int backlog) throws IOException {
    requireOpen();
    if (local != null) throw new AlreadyBoundException();
    if (isUnix) {
      if (address == null) address = UnixDomainSocketAddress.of(
        new File(System.getProperty("java.io.tmpdir"), "socket_" + (new SecureRandom().nextInt() >>> 1)).getPath()
      );
      host.listen(Transfers.pathOf(address), HostNetwork.NO_PORT, backlog);
      local = address;
    } else {
      host.local = address == null ? new InetSocketAddress(0) : Transfers.internet(address);
      host.listen(backlog);
      local = host.local = new InetSocketAddress(
        InetAddress.getByAddress(host.local.getAddress().getAddress()),
        host.local.getPort()
      );
    }
    return this;
  }

  public SocketChannel accept() throws IOException {
    return accept(0);
  }

  /** Only one thread at a time may see a connection and take it. */
  private SocketChannel accept(int timeout) throws IOException {
    requireOpen();
    if (local == null) throw new NotYetBoundException();
    while (isReadyFor(SelectionKey.OP_ACCEPT, timeout)) {
      synchronized (host) {
        requireOpen();
        if (readiness(Transfers.NO_ONE) != 0) return new HostSocketChannel(
          provider(),
          HostNetwork.accept(host.handle, 0),
          isUnix ? local : null
        );
      }
    }
    return null;
  }

  public SocketAddress getLocalAddress() throws IOException {
    requireOpen();
    return local;
  }

  public <T> ServerSocketChannel setOption(SocketOption<T> option, T value) throws IOException {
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

  public synchronized ServerSocket socket() {
    if (isUnix) throw new UnsupportedOperationException("Not supported");
    if (adaptor == null) adaptor = new Adaptor();
    return adaptor;
  }

  /** Each operation asks for the mode itself. */
  protected void implConfigureBlocking(boolean isBlocking) throws IOException {
    requireOpen();
  }

  protected void implCloseSelectableChannel() {
    host.close();
  }

  public String toString() {
    return "sun.nio.ch.ServerSocketChannelImpl[" + (!isOpen() ? "closed" : local == null ? "unbound" : local) + "]";
  }

  private final class Adaptor extends ServerSocket {

    Adaptor() {
      super(host);
    }

    public ServerSocketChannel getChannel() {
      return HostServerChannel.this;
    }

    public void bind(SocketAddress address, int backlog) throws IOException {
      if (isClosed() || isBound()) throw new SocketException(isClosed() ? "Socket is closed" : "Already bound");
      HostServerChannel.this.bind(Addresses.local(address), backlog);
    }

    public Socket accept() throws IOException {
      if (!isClosed() && !isBound()) throw new SocketException("Socket is not bound yet");
      SocketChannel accepted = HostServerChannel.this.accept(host.timeout());
      if (accepted == null) throw new IllegalBlockingModeException();
      return accepted.socket();
    }

    public void close() throws IOException {
      HostServerChannel.this.close();
    }

    public boolean isBound() {
      return local != null;
    }

    public boolean isClosed() {
      return !isOpen();
    }
  }
}
