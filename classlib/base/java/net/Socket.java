package java.net;

import evemaker.internal.Bounds;
import evemaker.internal.host.HostNetwork;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/** One end of a TCP connection. */
public class Socket implements Closeable {

  private final SocketState state = new SocketState();
  private InetSocketAddress remote;
  private boolean inputShut;
  private boolean outputShut;
  private boolean noDelay;
  private boolean keepAlive;
  private int linger = -1;

  public Socket() {}

  public Socket(String host, int port) throws UnknownHostException, IOException {
    this(host, port, null, 0);
  }

  public Socket(InetAddress address, int port) throws IOException {
    this(address, port, null, 0);
  }

  public Socket(String host, int port, InetAddress localAddress, int localPort) throws IOException {
    this(InetAddress.getByName(host), port, localAddress, localPort);
  }

  public Socket(InetAddress address, int port, InetAddress localAddress, int localPort) throws IOException {
    bind(new InetSocketAddress(localAddress, localPort));
    connect(new InetSocketAddress(Objects.requireNonNull(address), port));
  }

  public void bind(SocketAddress address) throws IOException {
    state.local = state.unbound(address);
  }

  public void connect(SocketAddress address) throws IOException {
    connect(address, 0);
  }

  public void connect(SocketAddress address, int timeout) throws IOException {
    connect(address, timeout, null);
  }

  final void connect(SocketAddress address, int timeout, String tlsName) throws IOException {
    if (address == null) throw new IllegalArgumentException("connect: The address can't be null");
    if (timeout < 0) throw new IllegalArgumentException("connect: timeout can't be negative");
    InetSocketAddress from = InetSocketAddress.local(state.open().local);
    if (isConnected()) throw new SocketException("already connected");
    InetSocketAddress to = (InetSocketAddress) address;
    if (to.isUnresolved()) throw new UnknownHostException(to.getHostName());
    attach(
      HostNetwork.connect(
        to.getAddress().getHostAddress(),
        to.getPort(),
        from.bindText(),
        from.getPort(),
        timeout,
        tlsName
      )
    );
    remote = to;
  }

  final void attach(Object connection) throws SocketException {
    if (state.closed) {
      HostNetwork.close(connection);
      throw new SocketException("Socket closed");
    }
    state.handle = connection;
    state.local = InetSocketAddress.of(HostNetwork.localEndpoint(connection));
    remote = InetSocketAddress.of(HostNetwork.remoteEndpoint(connection));
    configure();
  }

  private void configure() throws SocketException {
    if (state.open().handle != null) HostNetwork.configure(state.handle, noDelay, keepAlive);
  }

  private void requireConnected() throws SocketException {
    if (state.open().handle == null) throw new SocketException("Socket is not connected");
  }

  private Object connection() throws SocketException {
    if (state.closed) throw new SocketException("Socket closed");
    return state.handle;
  }

  public InputStream getInputStream() throws IOException {
    requireConnected();
    if (inputShut) throw new SocketException("Socket input is shutdown");
    return new InputStream() {
      private final byte[] single = new byte[1];

      public int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
      }

      public int read(byte[] bytes, int offset, int length) throws IOException {
        Bounds.checkDescribed(bytes.length, offset, length);
        if (length == 0) return 0;
        return inputShut ? -1 : HostNetwork.read(connection(), bytes, offset, length, state.timeout);
      }

      public int available() throws IOException {
        return inputShut ? 0 : HostNetwork.available(connection());
      }

      public void close() throws IOException {
        Socket.this.close();
      }
    };
  }

  public OutputStream getOutputStream() throws IOException {
    requireConnected();
    if (outputShut) throw new SocketException("Socket output is shutdown");
    return new OutputStream() {
      public void write(int value) throws IOException {
        write(new byte[] { (byte) value });
      }

      public void write(byte[] bytes, int offset, int length) throws IOException {
        Bounds.checkDescribed(bytes.length, offset, length);
        if (length > 0) HostNetwork.write(connection(), bytes, offset, length);
      }

      public void close() throws IOException {
        Socket.this.close();
      }
    };
  }

  public void shutdownInput() throws IOException {
    requireConnected();
    if (inputShut) throw new SocketException("Socket input is already shutdown");
    inputShut = true;
  }

  public void shutdownOutput() throws IOException {
    requireConnected();
    if (outputShut) throw new SocketException("Socket output is already shutdown");
    outputShut = true;
    HostNetwork.shutDownOutput(state.handle);
  }

  public void close() throws IOException {
    state.close();
  }

  public InetAddress getInetAddress() {
    return remote == null ? null : remote.getAddress();
  }

  public int getPort() {
    return remote == null ? 0 : remote.getPort();
  }

  public InetAddress getLocalAddress() {
    return state.local == null || state.closed ? InetAddress.any() : state.local.getAddress();
  }

  public int getLocalPort() {
    return state.localPort();
  }

  public SocketAddress getRemoteSocketAddress() {
    return remote;
  }

  public SocketAddress getLocalSocketAddress() {
    return state.local;
  }

  public boolean isConnected() {
    return remote != null;
  }

  public boolean isBound() {
    return state.local != null;
  }

  public boolean isClosed() {
    return state.closed;
  }

  public boolean isInputShutdown() {
    return inputShut;
  }

  public boolean isOutputShutdown() {
    return outputShut;
  }

  public void setTcpNoDelay(boolean on) throws SocketException {
    noDelay = on;
    configure();
  }

  public boolean getTcpNoDelay() throws SocketException {
    return noDelay;
  }

  public void setKeepAlive(boolean on) throws SocketException {
    keepAlive = on;
    configure();
  }

  public boolean getKeepAlive() throws SocketException {
    return keepAlive;
  }

  public void setSoLinger(boolean on, int seconds) throws SocketException {
    if (on && seconds < 0) throw new IllegalArgumentException("invalid value for SO_LINGER");
    linger = on ? Math.min(seconds, 0xffff) : -1;
  }

  public int getSoLinger() throws SocketException {
    return linger;
  }

  public void setSoTimeout(int millis) throws SocketException {
    state.setTimeout(millis);
  }

  public int getSoTimeout() throws SocketException {
    return state.open().timeout;
  }

  public void setSendBufferSize(int size) throws SocketException {
    state.open().sendBufferSize = SocketState.checkSize(size);
  }

  public int getSendBufferSize() throws SocketException {
    return state.open().sendBufferSize;
  }

  public void setReceiveBufferSize(int size) throws SocketException {
    state.open().receiveBufferSize = SocketState.checkSize(size);
  }

  public int getReceiveBufferSize() throws SocketException {
    return state.open().receiveBufferSize;
  }

  public void setReuseAddress(boolean on) throws SocketException {
    state.open().reuseAddress = on;
  }

  public boolean getReuseAddress() throws SocketException {
    return state.open().reuseAddress;
  }

  public String toString() {
    return remote == null
      ? "Socket[unconnected]"
      : "Socket[addr=" + getInetAddress() + ",port=" + getPort() + ",localport=" + getLocalPort() + "]";
  }
}
