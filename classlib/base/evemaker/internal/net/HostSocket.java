package evemaker.internal.net;

import evemaker.internal.Bounds;
import evemaker.internal.host.HostNetwork;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketImpl;
import java.net.SocketOption;
import java.net.UnknownHostException;
import java.util.Set;

/** A stream socket of the host, under a {@link Socket}, a {@link ServerSocket} or a channel. */
public final class HostSocket extends SocketImpl {

  public final SocketSettings settings;
  /** An attempt to connect, a connection or a listener. */
  public Object handle;
  public InetSocketAddress local;
  public InetSocketAddress remote;
  public boolean isClosed;
  public boolean isInputShut;

  public HostSocket(boolean isServer) {
    settings = isServer
      ? new SocketSettings("SO_RCVBUF", 65536, "SO_TIMEOUT", 0, "SO_REUSEADDR", true)
      : new SocketSettings(
          "SO_RCVBUF",
          65536,
          "SO_TIMEOUT",
          0,
          "SO_REUSEADDR",
          false,
          "TCP_NODELAY",
          false,
          "SO_KEEPALIVE",
          false,
          "SO_LINGER",
          -1,
          "SO_SNDBUF",
          65536,
          "IP_TOS",
          0,
          "SO_OOBINLINE",
          false,
          "TCP_KEEPIDLE",
          7200
        );
  }

  private Object open() throws SocketException {
    if (isClosed) throw new SocketException("Socket closed");
    return handle;
  }

  /** Another thread may have closed the socket while the host was making the handle. */
  private void hold(Object made) throws SocketException {
    if (isClosed) HostNetwork.close(made);
    open();
    handle = made;
  }

  public int timeout() {
    return settings.number("SO_TIMEOUT");
  }

  protected void create(boolean isStream) throws IOException {
    if (!isStream) throw new SocketException("A Socket for datagrams is not implemented; use DatagramSocket");
  }

  public void bind(InetAddress address, int port) {
    local = new InetSocketAddress(address, port);
  }

  public void startConnecting(String address, int port) throws IOException {
    hold(
      HostNetwork.connect(address, port, local == null ? "" : Addresses.bindText(local.getAddress()), getLocalPort())
    );
  }

  public void finishConnecting(int timeout) throws IOException {
    attach(HostNetwork.finishConnecting(open(), timeout));
  }

  public void attach(Object connection) throws SocketException {
    hold(connection);
    local = Addresses.of(HostNetwork.localEndpoint(connection));
    if (remote == null) remote = Addresses.of(HostNetwork.remoteEndpoint(connection));
    configure();
  }

  protected void connect(String host, int port) throws IOException {
    connect(new InetSocketAddress(host, port), 0);
  }

  protected void connect(InetAddress address, int port) throws IOException {
    connect(new InetSocketAddress(address, port), 0);
  }

  public void connect(SocketAddress address, int timeout) throws IOException {
    InetSocketAddress to = (InetSocketAddress) address;
    if (to.isUnresolved()) throw new UnknownHostException(to.getHostName());
    startConnecting(Addresses.targetText(to.getAddress()), to.getPort());
    finishConnecting(timeout);
    if (!to.getAddress().isAnyLocalAddress()) remote = to;
  }

  public void listen(int backlog) throws IOException {
    listen(Addresses.bindText(local.getAddress()), local.getPort(), backlog);
    bind(local.getAddress(), Integer.parseInt(HostNetwork.localEndpoint(handle)[1]));
  }

  public void listen(String address, int port, int backlog) throws IOException {
    hold(HostNetwork.listen(address, port, backlog < 1 ? 50 : backlog));
  }

  public void accept(SocketImpl client) throws IOException {
    if (!(client instanceof HostSocket)) throw new IOException(
      "The host cannot accept into a " + client.getClass().getName()
    );
    ((HostSocket) client).attach(HostNetwork.accept(open(), timeout()));
  }

  public InputStream getInputStream() {
    return new InputStream() {
      private final byte[] single = new byte[1];

      public int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
      }

      public int read(byte[] bytes, int offset, int length) throws IOException {
        Bounds.checkDescribed(bytes.length, offset, length);
        if (length == 0) return 0;
        return isInputShut ? -1 : HostNetwork.read(open(), bytes, offset, length, timeout());
      }

      public int available() throws IOException {
        return HostSocket.this.available();
      }

      public void close() {
        HostSocket.this.close();
      }
    };
  }

  public OutputStream getOutputStream() {
    return new OutputStream() {
      public void write(int value) throws IOException {
        write(new byte[] { (byte) value });
      }

      public void write(byte[] bytes, int offset, int length) throws IOException {
        Bounds.checkDescribed(bytes.length, offset, length);
        if (length > 0) HostNetwork.write(open(), bytes, offset, length);
      }

      public void close() {
        HostSocket.this.close();
      }
    };
  }

  protected int available() throws IOException {
    return isInputShut ? 0 : HostNetwork.available(open());
  }

  public void shutdownInput() {
    isInputShut = true;
  }

  public void shutdownOutput() throws IOException {
    HostNetwork.shutDownOutput(open());
  }

  protected void sendUrgentData(int data) throws IOException {
    throw new SocketException("Urgent data not supported");
  }

  public void close() {
    if (!isClosed && handle != null) HostNetwork.close(handle);
    isClosed = true;
  }

  protected InetAddress getInetAddress() {
    return remote != null ? remote.getAddress() : local == null ? null : local.getAddress();
  }

  protected int getPort() {
    return remote == null ? 0 : remote.getPort();
  }

  protected int getLocalPort() {
    return local == null ? 0 : local.getPort();
  }

  private void configure() {
    HostNetwork.configure(
      handle,
      settings.isOn("TCP_NODELAY"),
      settings.isOn("SO_KEEPALIVE"),
      settings.number("TCP_KEEPIDLE"),
      settings.number("SO_LINGER") == 0
    );
  }

  public void set(String name, Object value) {
    settings.set(name, value);
    if (remote != null && !isClosed && !name.equals("SO_TIMEOUT")) configure();
  }

  public void setOption(int id, Object value) throws SocketException {
    set(SocketSettings.nameOf(id), id == SO_LINGER && value instanceof Boolean ? Integer.valueOf(-1) : value);
  }

  public Object getOption(int id) throws SocketException {
    if (id == SO_BINDADDR) return (local == null ? new InetSocketAddress(0) : local).getAddress();
    return settings.get(SocketSettings.nameOf(id));
  }

  protected <T> void setOption(SocketOption<T> option, T value) {
    set(option.name(), value);
  }

  protected <T> T getOption(SocketOption<T> option) {
    return (T) settings.get(option.name());
  }

  protected Set<SocketOption<?>> supportedOptions() {
    return settings.supported();
  }
}
