package java.net;

import evemaker.internal.host.HostNetwork;
import java.io.Closeable;
import java.io.IOException;

/** Accepts TCP connections. */
public class ServerSocket implements Closeable {

  private static final int DEFAULT_BACKLOG = 50;
  private final SocketState state = new SocketState();

  public ServerSocket() throws IOException {
    state.reuseAddress = true;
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

  public void bind(SocketAddress address) throws IOException {
    bind(address, DEFAULT_BACKLOG);
  }

  public void bind(SocketAddress address, int backlog) throws IOException {
    InetSocketAddress wanted = state.unbound(address);
    state.bound(
      HostNetwork.listen(wanted.bindText(), wanted.getPort(), backlog < 1 ? DEFAULT_BACKLOG : backlog),
      wanted
    );
  }

  public Socket accept() throws IOException {
    Socket socket = new Socket();
    implAccept(socket);
    return socket;
  }

  protected final void implAccept(Socket socket) throws IOException {
    if (state.open().handle == null) throw new SocketException("Socket is not bound yet");
    socket.attach(HostNetwork.accept(state.handle, state.timeout));
  }

  public void close() throws IOException {
    state.close();
  }

  public InetAddress getInetAddress() {
    return state.local == null ? null : state.local.getAddress();
  }

  public int getLocalPort() {
    return state.localPort();
  }

  public SocketAddress getLocalSocketAddress() {
    return state.local;
  }

  public boolean isBound() {
    return state.local != null;
  }

  public boolean isClosed() {
    return state.closed;
  }

  public void setSoTimeout(int millis) throws SocketException {
    state.setTimeout(millis);
  }

  public int getSoTimeout() throws IOException {
    return state.open().timeout;
  }

  public void setReuseAddress(boolean on) throws SocketException {
    state.open().reuseAddress = on;
  }

  public boolean getReuseAddress() throws SocketException {
    return state.open().reuseAddress;
  }

  public String toString() {
    return isBound()
      ? "ServerSocket[addr=" + getInetAddress() + ",localport=" + getLocalPort() + "]"
      : "ServerSocket[unbound]";
  }
}
