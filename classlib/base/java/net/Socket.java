package java.net;

import evemaker.internal.Separable;
import evemaker.internal.net.Addresses;
import evemaker.internal.net.HostSocket;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** One end of a TCP connection. */
public class Socket implements Closeable {

  private static Supplier<SocketImpl> factory;

  /** Set by {@link ProxiedSockets}, which a target lacks if its program knows of no proxies. */
  static Connector throughProxies;
  static boolean hasProxySelector;

  interface Connector {
    void connect(HostSocket socket, InetSocketAddress to, Object proxy, int timeout) throws IOException;
  }

  private final SocketImpl impl;
  /** Null leaves the choice to the system's settings. */
  private Object proxy;
  private boolean isDirect;
  private boolean isCreated;
  private boolean isBound;
  private boolean isConnected;
  private boolean isClosed;
  private boolean isInputShut;
  private boolean isOutputShut;

  public Socket() {
    impl = factory == null ? new HostSocket(false) : factory.get();
  }

  public Socket(Proxy proxy) {
    this();
    if (proxy == null) throw new IllegalArgumentException("Invalid Proxy");
    this.proxy = proxy;
  }

  protected Socket(SocketImpl impl) throws SocketException {
    this.impl = impl == null ? new HostSocket(false) : impl;
    isDirect = true;
  }

  public Socket(String host, int port) throws UnknownHostException, IOException {
    this(host, port, null, 0);
  }

  public Socket(InetAddress address, int port) throws IOException {
    this(address, port, null, 0);
  }

  public Socket(String host, int port, InetAddress localAddress, int localPort) throws IOException {
    this();
    bind(new InetSocketAddress(localAddress, localPort));
    connect(new InetSocketAddress(host == null ? "localhost" : host, port));
  }

  public Socket(InetAddress address, int port, InetAddress localAddress, int localPort) throws IOException {
    this();
    bind(new InetSocketAddress(localAddress, localPort));
    connect(new InetSocketAddress(Objects.requireNonNull(address), port));
  }

  @Deprecated
  public Socket(String host, int port, boolean isStream) throws IOException {
    this(InetAddress.getByName(host), port, isStream);
  }

  @Deprecated
  public Socket(InetAddress address, int port, boolean isStream) throws IOException {
    this();
    impl.create(isStream);
    isCreated = true;
    connect(new InetSocketAddress(Objects.requireNonNull(address), port));
  }

  @Deprecated
  public static synchronized void setSocketImplFactory(SocketImplFactory given) throws IOException {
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

  private SocketImpl connected() throws SocketException {
    open();
    if (!isConnected()) throw new SocketException("Socket is not connected");
    return impl;
  }

  final void acceptFrom(SocketImpl server) throws IOException {
    server.accept(impl);
    isCreated = isBound = isConnected = true;
  }

  public void bind(SocketAddress address) throws IOException {
    open();
    if (isBound()) throw new SocketException("Already bound");
    InetSocketAddress local = Addresses.local(address);
    impl.bind(local.getAddress(), local.getPort());
    isBound = true;
  }

  public void connect(SocketAddress address) throws IOException {
    connect(address, 0);
  }

  public void connect(SocketAddress address, int timeout) throws IOException {
    if (address == null) throw new IllegalArgumentException("connect: The address can't be null");
    if (timeout < 0) throw new IllegalArgumentException("connect: timeout can't be negative");
    open();
    if (isConnected()) throw new SocketException("already connected");
    if (!(address instanceof InetSocketAddress)) throw new IllegalArgumentException("Unsupported address type");
    try {
      if (mayUseProxy()) throughProxies.connect((HostSocket) impl, (InetSocketAddress) address, proxy, timeout);
      else impl.connect(address, timeout);
    } catch (IOException e) {
      isClosed = true;
      impl.close();
      throw e;
    }
    isBound = isConnected = true;
  }

  private boolean mayUseProxy() throws SocketException {
    boolean isAsked = proxy != null || hasProxySelector || !System.getProperty("socksProxyHost", "").isEmpty();
    if (!isAsked || isDirect || !(impl instanceof HostSocket)) return false;
    if (Separable.initialize("java.net", "ProxiedSockets")) return true;
    throw new SocketException("This program was built without SOCKS; add java.net.http to its modules");
  }

  public InputStream getInputStream() throws IOException {
    connected();
    if (isInputShutdown()) throw new SocketException("Socket input is shutdown");
    return impl.getInputStream();
  }

  public OutputStream getOutputStream() throws IOException {
    connected();
    if (isOutputShutdown()) throw new SocketException("Socket output is shutdown");
    return impl.getOutputStream();
  }

  public void shutdownInput() throws IOException {
    connected();
    if (isInputShut) throw new SocketException("Socket input is already shutdown");
    impl.shutdownInput();
    isInputShut = true;
  }

  public void shutdownOutput() throws IOException {
    connected();
    if (isOutputShut) throw new SocketException("Socket output is already shutdown");
    impl.shutdownOutput();
    isOutputShut = true;
  }

  public void close() throws IOException {
    boolean wasOpen = isCreated && !isClosed;
    isClosed = true;
    if (wasOpen) impl.close();
  }

  public InetAddress getInetAddress() {
    return isConnected() ? impl.getInetAddress() : null;
  }

  public int getPort() {
    return isConnected() ? impl.getPort() : 0;
  }

  public InetAddress getLocalAddress() {
    try {
      return isBound() ? (InetAddress) open().getOption(SocketOptions.SO_BINDADDR) : InetAddress.any();
    } catch (SocketException e) {
      return InetAddress.any();
    }
  }

  public int getLocalPort() {
    return isBound() ? impl.getLocalPort() : -1;
  }

  public SocketAddress getRemoteSocketAddress() {
    if (!isConnected()) return null;
    return impl instanceof HostSocket && ((HostSocket) impl).remote != null
      ? ((HostSocket) impl).remote
      : new InetSocketAddress(getInetAddress(), getPort());
  }

  public SocketAddress getLocalSocketAddress() {
    return isBound() ? new InetSocketAddress(getLocalAddress(), getLocalPort()) : null;
  }

  public java.nio.channels.SocketChannel getChannel() {
    return null;
  }

  public boolean isConnected() {
    return isConnected;
  }

  public boolean isBound() {
    return isBound;
  }

  /** Closing one of its streams closes a socket. */
  public boolean isClosed() {
    return isClosed || (impl instanceof HostSocket && ((HostSocket) impl).isClosed);
  }

  public boolean isInputShutdown() {
    return isInputShut;
  }

  public boolean isOutputShutdown() {
    return isOutputShut;
  }

  public void sendUrgentData(int data) throws IOException {
    connected().sendUrgentData(data);
  }

  public void setOOBInline(boolean on) throws SocketException {
    open().setOption(SocketOptions.SO_OOBINLINE, on);
  }

  public boolean getOOBInline() throws SocketException {
    return (Boolean) open().getOption(SocketOptions.SO_OOBINLINE);
  }

  public void setTcpNoDelay(boolean on) throws SocketException {
    open().setOption(SocketOptions.TCP_NODELAY, on);
  }

  public boolean getTcpNoDelay() throws SocketException {
    return (Boolean) open().getOption(SocketOptions.TCP_NODELAY);
  }

  public void setKeepAlive(boolean on) throws SocketException {
    open().setOption(SocketOptions.SO_KEEPALIVE, on);
  }

  public boolean getKeepAlive() throws SocketException {
    return (Boolean) open().getOption(SocketOptions.SO_KEEPALIVE);
  }

  public void setSoLinger(boolean on, int seconds) throws SocketException {
    if (on && seconds < 0) throw new IllegalArgumentException("invalid value for SO_LINGER");
    open().setOption(SocketOptions.SO_LINGER, on ? (Object) seconds : (Object) false);
  }

  public int getSoLinger() throws SocketException {
    Object seconds = open().getOption(SocketOptions.SO_LINGER);
    return seconds instanceof Integer ? (Integer) seconds : -1;
  }

  public void setSoTimeout(int millis) throws SocketException {
    open().setOption(SocketOptions.SO_TIMEOUT, checkTimeout(millis));
  }

  public int getSoTimeout() throws SocketException {
    return (Integer) open().getOption(SocketOptions.SO_TIMEOUT);
  }

  public void setSendBufferSize(int size) throws SocketException {
    open().setOption(SocketOptions.SO_SNDBUF, checkSize(size));
  }

  public int getSendBufferSize() throws SocketException {
    return (Integer) open().getOption(SocketOptions.SO_SNDBUF);
  }

  public void setReceiveBufferSize(int size) throws SocketException {
    open().setOption(SocketOptions.SO_RCVBUF, checkSize(size));
  }

  public int getReceiveBufferSize() throws SocketException {
    return (Integer) open().getOption(SocketOptions.SO_RCVBUF);
  }

  public void setReuseAddress(boolean on) throws SocketException {
    open().setOption(SocketOptions.SO_REUSEADDR, on);
  }

  public boolean getReuseAddress() throws SocketException {
    return (Boolean) open().getOption(SocketOptions.SO_REUSEADDR);
  }

  public void setTrafficClass(int value) throws SocketException {
    open().setOption(SocketOptions.IP_TOS, value);
  }

  public int getTrafficClass() throws SocketException {
    return (Integer) open().getOption(SocketOptions.IP_TOS);
  }

  public void setPerformancePreferences(int connectionTime, int latency, int bandwidth) {
    impl.setPerformancePreferences(connectionTime, latency, bandwidth);
  }

  public <T> Socket setOption(SocketOption<T> option, T value) throws IOException {
    open().setOption(option, value);
    return this;
  }

  public <T> T getOption(SocketOption<T> option) throws IOException {
    return open().getOption(option);
  }

  public Set<SocketOption<?>> supportedOptions() {
    return impl.supportedOptions();
  }

  static int checkTimeout(int millis) {
    if (millis < 0) throw new IllegalArgumentException("timeout can't be negative");
    return millis;
  }

  static int checkSize(int size) {
    if (size <= 0) throw new IllegalArgumentException("invalid buffer size");
    return size;
  }

  public String toString() {
    return isConnected() ? impl.toString() : "Socket[unconnected]";
  }
}
