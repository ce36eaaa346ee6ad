package java.net;

import evemaker.internal.net.Addresses;
import evemaker.internal.net.HostSocket;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Accepts TCP connections. */
public class ServerSocket implements Closeable {

  private static final int DEFAULT_BACKLOG = 50;
  private static Supplier<SocketImpl> factory;

  private final SocketImpl impl;
  private boolean isCreated;
  private boolean isBound;
  private boolean isClosed;

  public ServerSocket() throws IOException {
    this(factory == null ? new HostSocket(true) : factory.get());
  }

  protected ServerSocket(SocketImpl impl) {
    this.impl = Objects.requireNonNull(impl);
  }

  public ServerSocket(int port) throws IOException {
    this(port, DEFAULT_BACKLOG, null);
  }

  public ServerSocket(int port, int backlog) throws IOException {
    this(port, backlog, null);
  }

  public ServerSocket(int port, int backlog, InetAddress address) throws IOException {
    this();
    if (port < 0 || port > 0xffff) throw new IllegalArgumentException("Port value out of range: " + port);
    bind(new InetSocketAddress(address, port), backlog);
  }

  @Deprecated
  public static synchronized void setSocketFactory(SocketImplFactory given) throws IOException {
    if (factory != null) throw new SocketException("factory already defined");
    if (given != null) factory = given::createSocketImpl;
  }

  private SocketImpl open() throws SocketException {
    if (isClosed()) throw new SocketException("Socket is closed");
    try {
      if (!isCreated) impl.create(true);
    } catch (IOException e) {
      throw new SocketException(e.getMessage(), e);
    }
    isCreated = true;
    return impl;
  }

  public void bind(SocketAddress address) throws IOException {
    bind(address, DEFAULT_BACKLOG);
  }

  public void bind(SocketAddress address, int backlog) throws IOException {
    open();
    if (isBound()) throw new SocketException("Already bound");
    InetSocketAddress local = Addresses.local(address);
    impl.bind(local.getAddress(), local.getPort());
    impl.listen(backlog < 1 ? DEFAULT_BACKLOG : backlog);
    isBound = true;
  }

  public Socket accept() throws IOException {
    Socket socket = new Socket();
    implAccept(socket);
    return socket;
  }

  protected final void implAccept(Socket socket) throws IOException {
    open();
    if (!isBound()) throw new SocketException("Socket is not bound yet");
    socket.acceptFrom(impl);
  }

  public void close() throws IOException {
    boolean wasOpen = isCreated && !isClosed;
    isClosed = true;
    if (wasOpen) impl.close();
  }

  public InetAddress getInetAddress() {
    return isBound() ? impl.getInetAddress() : null;
  }

  public int getLocalPort() {
    return isBound() ? impl.getLocalPort() : -1;
  }

  public SocketAddress getLocalSocketAddress() {
    return isBound() ? new InetSocketAddress(getInetAddress(), getLocalPort()) : null;
  }

  public java.nio.channels.ServerSocketChannel getChannel() {
    return null;
  }

  public boolean isBound() {
    return isBound;
  }

  public boolean isClosed() {
    return isClosed;
  }

  public void setSoTimeout(int millis) throws SocketException {
    open().setOption(SocketOptions.SO_TIMEOUT, Socket.checkTimeout(millis));
  }

  public int getSoTimeout() throws IOException {
    return (Integer) open().getOption(SocketOptions.SO_TIMEOUT);
  }

  public void setReuseAddress(boolean on) throws SocketException {
    open().setOption(SocketOptions.SO_REUSEADDR, on);
  }

  public boolean getReuseAddress() throws SocketException {
    return (Boolean) open().getOption(SocketOptions.SO_REUSEADDR);
  }

  public void setReceiveBufferSize(int size) throws SocketException {
    open().setOption(SocketOptions.SO_RCVBUF, Socket.checkSize(size));
  }

  public int getReceiveBufferSize() throws SocketException {
    return (Integer) open().getOption(SocketOptions.SO_RCVBUF);
  }

  public void setPerformancePreferences(int connectionTime, int latency, int bandwidth) {
    impl.setPerformancePreferences(connectionTime, latency, bandwidth);
  }

  public <T> ServerSocket setOption(SocketOption<T> option, T value) throws IOException {
    open().setOption(option, value);
    return this;
  }

  public <T> T getOption(SocketOption<T> option) throws IOException {
    return open().getOption(option);
  }

  public Set<SocketOption<?>> supportedOptions() {
    return impl.supportedOptions();
  }

  public String toString() {
    return isBound()
      ? "ServerSocket[addr=" + getInetAddress() + ",localport=" + getLocalPort() + "]"
      : "ServerSocket[unbound]";
  }
}
