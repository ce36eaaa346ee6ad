package java.net;

import evemaker.internal.host.HostNetwork;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;

/** Sends and receives UDP datagrams. */
public class DatagramSocket implements Closeable {

  private final SocketState state = new SocketState();
  private InetSocketAddress remote;
  private boolean broadcast = true;

  public DatagramSocket() throws SocketException {
    this(0);
  }

  public DatagramSocket(int port) throws SocketException {
    this(port, null);
  }

  public DatagramSocket(int port, InetAddress address) throws SocketException {
    this(new InetSocketAddress(address, port));
  }

  public DatagramSocket(SocketAddress address) throws SocketException {
    if (address != null) bind(address);
  }

  public void bind(SocketAddress address) throws SocketException {
    InetSocketAddress wanted = state.unbound(address);
    state.bound(HostNetwork.bindDatagrams(wanted.bindText(), wanted.getPort()), wanted);
  }

  private Object handle() throws SocketException {
    if (state.closed) throw new SocketException("Socket closed");
    if (!isBound()) bind(null);
    return state.handle;
  }

  public void connect(InetAddress address, int port) {
    if (address == null) throw new IllegalArgumentException("Address can't be null");
    remote = new InetSocketAddress(address, port);
  }

  public void connect(SocketAddress address) throws SocketException {
    remote = InetSocketAddress.local(Objects.requireNonNull(address));
  }

  public void disconnect() {
    remote = null;
  }

  public void send(DatagramPacket packet) throws IOException {
    if (packet.getAddress() == null && remote == null) throw new IllegalArgumentException("Address not set");
    if (packet.getAddress() == null) packet.setSocketAddress(remote);
    if (remote != null && !remote.equals(packet.getSocketAddress())) {
      throw new IllegalArgumentException("Connected and packet address differ");
    }
    if (packet.getPort() == 0) throw new SocketException("Can't send to port 0");
    HostNetwork.send(
      handle(),
      packet.getData(),
      packet.getOffset(),
      packet.length,
      packet.getAddress().getHostAddress(),
      packet.getPort()
    );
  }

  public void receive(DatagramPacket packet) throws IOException {
    do {
      String[] arrival = HostNetwork.receive(
        handle(),
        packet.getData(),
        packet.getOffset(),
        packet.capacity,
        state.timeout
      );
      packet.setSocketAddress(InetSocketAddress.of(arrival));
      packet.length = Integer.parseInt(arrival[2]);
    } while (remote != null && !remote.equals(packet.getSocketAddress()));
  }

  public void close() {
    state.close();
  }

  public InetAddress getInetAddress() {
    return remote == null ? null : remote.getAddress();
  }

  public int getPort() {
    return remote == null ? -1 : remote.getPort();
  }

  public InetAddress getLocalAddress() {
    if (state.closed) return null;
    return isBound() ? state.local.getAddress() : InetAddress.any();
  }

  public int getLocalPort() {
    return state.closed ? -1 : Math.max(state.localPort(), 0);
  }

  public SocketAddress getLocalSocketAddress() {
    return state.closed ? null : state.local;
  }

  public SocketAddress getRemoteSocketAddress() {
    return remote;
  }

  public boolean isBound() {
    return state.local != null;
  }

  public boolean isConnected() {
    return remote != null;
  }

  public boolean isClosed() {
    return state.closed;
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

  public void setTrafficClass(int value) throws SocketException {
    state.open().trafficClass = value;
  }

  public int getTrafficClass() throws SocketException {
    return state.open().trafficClass;
  }

  public void setBroadcast(boolean on) throws SocketException {
    broadcast = on;
  }

  public boolean getBroadcast() throws SocketException {
    return broadcast;
  }
}
