package evemaker.internal.net;

import evemaker.internal.host.HostNetwork;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketOption;
import java.util.Collections;

/** A UDP socket of the host, under a {@link DatagramSocket} or a channel. */
public final class HostDatagrams {

  public final SocketSettings settings = new SocketSettings(
    "SO_RCVBUF",
    65536,
    "SO_TIMEOUT",
    0,
    "SO_REUSEADDR",
    false,
    "SO_BROADCAST",
    false,
    "SO_SNDBUF",
    65536,
    "IP_TOS",
    0,
    "IP_MULTICAST_TTL",
    1,
    "IP_MULTICAST_LOOP",
    true,
    "IP_MULTICAST_IF",
    null
  );
  public Object handle;
  public InetSocketAddress local;
  public InetSocketAddress remote;
  public boolean isClosed;
  /** Decides the family of a socket that is bound to every address. */
  public boolean prefersV6;
  private String multicastFrom = "";

  public void bind(SocketAddress address) throws SocketException {
    if (local != null) throw new SocketException("Already bound");
    InetSocketAddress wanted = Addresses.local(address);
    String text = Addresses.bindText(wanted.getAddress());
    prefersV6 = text.isEmpty() ? prefersV6 || wanted.getAddress() instanceof Inet6Address : text.contains(":");
    handle = HostNetwork.bindDatagrams(
      text.isEmpty() && prefersV6 ? "::" : text,
      wanted.getPort(),
      settings.isOn("SO_REUSEADDR")
    );
    local = new InetSocketAddress(wanted.getAddress(), Integer.parseInt(HostNetwork.localEndpoint(handle)[1]));
    configure();
  }

  public Object bound() throws SocketException {
    if (isClosed) throw new SocketException("Socket closed");
    if (local == null) bind(null);
    return handle;
  }

  private void configure() throws SocketException {
    HostNetwork.configureDatagrams(
      handle,
      settings.isOn("SO_BROADCAST"),
      settings.number("IP_MULTICAST_TTL"),
      settings.isOn("IP_MULTICAST_LOOP"),
      multicastFrom
    );
  }

  public void set(String name, Object value) throws SocketException {
    settings.set(name, value);
    if (handle != null) configure();
  }

  public void sendMulticastFrom(NetworkInterface from) throws SocketException {
    multicastFrom = textOf(from);
    set("IP_MULTICAST_IF", from);
  }

  public void set(SocketOption<?> option, Object value) throws SocketException {
    if (value instanceof NetworkInterface) sendMulticastFrom((NetworkInterface) value);
    else set(option.name(), value);
  }

  private String textOf(NetworkInterface on) throws SocketException {
    if (on == null) return "";
    if (prefersV6) return "::%" + on.getName();
    for (InetAddress address : Collections.list(on.getInetAddresses())) {
      if (address instanceof Inet4Address) return address.getHostAddress();
    }
    throw new SocketException("Network interface not configured for IPv4");
  }

  public void setMembership(boolean isMember, InetAddress group, NetworkInterface on, InetAddress source)
    throws SocketException {
    HostNetwork.setMembership(bound(), isMember, group.getHostAddress(), textOf(on), Addresses.bindText(source));
  }

  public void send(byte[] bytes, int offset, int length, InetSocketAddress to) throws IOException {
    if (to.getPort() == 0) throw new SocketException("Can't send to port 0");
    if (local == null) prefersV6 |= to.getAddress() instanceof Inet6Address;
    HostNetwork.send(bound(), bytes, offset, length, Addresses.targetText(to.getAddress()), to.getPort());
  }

  /** Takes one datagram. False if the socket is connected to someone other than its sender. */
  public boolean receive(DatagramPacket packet, int capacity, int timeout) throws IOException {
    byte[] bytes = remote == null ? packet.getData() : packet.getData().clone();
    String[] arrival = HostNetwork.receive(bound(), bytes, packet.getOffset(), capacity, timeout);
    InetSocketAddress sender = Addresses.of(arrival);
    if (remote != null && !remote.equals(sender)) return false;
    int length = Integer.parseInt(arrival[2]);
    System.arraycopy(bytes, packet.getOffset(), packet.getData(), packet.getOffset(), length);
    packet.setSocketAddress(sender);
    packet.setLength(length);
    return true;
  }

  public void close() {
    if (!isClosed && handle != null) HostNetwork.close(handle);
    isClosed = true;
  }
}
