package java.net;

import evemaker.internal.net.Addresses;
import evemaker.internal.net.HostDatagrams;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;

/** Sends and receives UDP datagrams. */
public class DatagramSocket implements Closeable {

  private final HostDatagrams state;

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
    this(new HostDatagrams(), false);
    state.set("SO_BROADCAST", true);
    if (address != null) bind(address);
  }

  /** For the library's own subclasses. */
  protected DatagramSocket(HostDatagrams state, boolean sharesPort) throws SocketException {
    this.state = state;
    if (sharesPort) state.set("SO_REUSEADDR", true);
  }

  final HostDatagrams open() throws SocketException {
    if (state.isClosed) throw new SocketException("Socket is closed");
    return state;
  }

  public void bind(SocketAddress address) throws SocketException {
    open().bind(address);
  }

  public void connect(InetAddress address, int port) {
    if (address == null) throw new IllegalArgumentException("Address can't be null");
    try {
      connect(new InetSocketAddress(address, port));
    } catch (SocketException e) {
      throw new UncheckedIOException("connect failed", e);
    }
  }

  public void connect(SocketAddress address) throws SocketException {
    if (address == null) throw new IllegalArgumentException("Address can't be null");
    state.remote = Addresses.local(address);
    if (!state.isClosed) state.bound();
  }

  public void disconnect() {
    state.remote = null;
  }

  public void send(DatagramPacket packet) throws IOException {
    InetSocketAddress remote = state.remote;
    if (packet.getAddress() == null && remote == null) throw new IllegalArgumentException("Address not set");
    if (packet.getAddress() == null) packet.setSocketAddress(remote);
    if (remote != null && !remote.equals(packet.getSocketAddress())) {
      throw new IllegalArgumentException("Connected and packet address differ");
    }
    state.send(packet.getData(), packet.getOffset(), packet.length, (InetSocketAddress) packet.getSocketAddress());
  }

  public void receive(DatagramPacket packet) throws IOException {
    int capacity = packet.capacity;
    for (boolean isTaken = false; !isTaken; ) isTaken = state.receive(
      packet,
      capacity,
      (Integer) state.settings.get("SO_TIMEOUT")
    );
    packet.capacity = capacity;
  }

  public void joinGroup(SocketAddress group, NetworkInterface on) throws IOException {
    open().setMembership(true, groupOf(group), on, null);
  }

  public void leaveGroup(SocketAddress group, NetworkInterface on) throws IOException {
    open().setMembership(false, groupOf(group), on, null);
  }

  private static InetAddress groupOf(SocketAddress group) throws SocketException {
    if (!(group instanceof InetSocketAddress)) throw new IllegalArgumentException("Unsupported address type");
    InetAddress address = ((InetSocketAddress) group).getAddress();
    if (address == null || !address.isMulticastAddress()) throw new SocketException("Not a multicast address");
    return address;
  }

  public void close() {
    state.close();
  }

  public InetAddress getInetAddress() {
    return isConnected() ? state.remote.getAddress() : null;
  }

  public int getPort() {
    return isConnected() ? state.remote.getPort() : -1;
  }

  public InetAddress getLocalAddress() {
    if (state.isClosed) return null;
    return isBound() ? state.local.getAddress() : InetAddress.any();
  }

  public int getLocalPort() {
    return state.isClosed ? -1 : isBound() ? state.local.getPort() : 0;
  }

  public SocketAddress getLocalSocketAddress() {
    return state.isClosed ? null : state.local;
  }

  public SocketAddress getRemoteSocketAddress() {
    return state.remote;
  }

  public java.nio.channels.DatagramChannel getChannel() {
    return null;
  }

  public boolean isBound() {
    return state.local != null;
  }

  public boolean isConnected() {
    return state.remote != null;
  }

  public boolean isClosed() {
    return state.isClosed;
  }

  public void setSoTimeout(int millis) throws SocketException {
    open().set("SO_TIMEOUT", Socket.checkTimeout(millis));
  }

  public int getSoTimeout() throws SocketException {
    return (Integer) open().settings.get("SO_TIMEOUT");
  }

  public void setSendBufferSize(int size) throws SocketException {
    open().set("SO_SNDBUF", Socket.checkSize(size));
  }

  public int getSendBufferSize() throws SocketException {
    return (Integer) open().settings.get("SO_SNDBUF");
  }

  public void setReceiveBufferSize(int size) throws SocketException {
    open().set("SO_RCVBUF", Socket.checkSize(size));
  }

  public int getReceiveBufferSize() throws SocketException {
    return (Integer) open().settings.get("SO_RCVBUF");
  }

  public void setReuseAddress(boolean on) throws SocketException {
    open().set("SO_REUSEADDR", on);
  }

  public boolean getReuseAddress() throws SocketException {
    return (Boolean) open().settings.get("SO_REUSEADDR");
  }

  public void setTrafficClass(int value) throws SocketException {
    open().set("IP_TOS", value);
  }

  public int getTrafficClass() throws SocketException {
    return (Integer) open().settings.get("IP_TOS");
  }

  public void setBroadcast(boolean on) throws SocketException {
    open().set("SO_BROADCAST", on);
  }

  public boolean getBroadcast() throws SocketException {
    return (Boolean) open().settings.get("SO_BROADCAST");
  }

  public <T> DatagramSocket setOption(SocketOption<T> option, T value) throws IOException {
    open().set(option, value);
    return this;
  }

  public <T> T getOption(SocketOption<T> option) throws IOException {
    return (T) open().settings.get(option.name());
  }

  public Set<SocketOption<?>> supportedOptions() {
    return state.settings.supported();
  }
}
