package java.net;

import evemaker.internal.net.HostDatagrams;
import java.io.IOException;

/** A datagram socket that shares its port, for the members of a group. */
public class MulticastSocket extends DatagramSocket {

  public MulticastSocket() throws IOException {
    this(0);
  }

  public MulticastSocket(int port) throws IOException {
    this(new InetSocketAddress(port));
  }

  public MulticastSocket(SocketAddress address) throws IOException {
    super(new HostDatagrams(), true);
    setBroadcast(true);
    if (address != null) bind(address);
  }

  @Deprecated
  public void joinGroup(InetAddress group) throws IOException {
    joinGroup(new InetSocketAddress(group, 0), chosenInterface());
  }

  @Deprecated
  public void leaveGroup(InetAddress group) throws IOException {
    leaveGroup(new InetSocketAddress(group, 0), chosenInterface());
  }

  private NetworkInterface chosenInterface() throws SocketException {
    return (NetworkInterface) open().settings.get("IP_MULTICAST_IF");
  }

  public void setNetworkInterface(NetworkInterface from) throws SocketException {
    open().sendMulticastFrom(from);
  }

  public NetworkInterface getNetworkInterface() throws SocketException {
    return chosenInterface() == null ? NetworkInterface.any() : chosenInterface();
  }

  @Deprecated
  public void setInterface(InetAddress address) throws SocketException {
    NetworkInterface from = NetworkInterface.getByInetAddress(address);
    if (from == null) throw new SocketException("No network interface with address " + address.getHostAddress());
    setNetworkInterface(from);
  }

  @Deprecated
  public InetAddress getInterface() throws SocketException {
    return getNetworkInterface().getInetAddresses().nextElement();
  }

  public void setTimeToLive(int hops) throws IOException {
    open().set("IP_MULTICAST_TTL", hops);
  }

  public int getTimeToLive() throws IOException {
    return (Integer) open().settings.get("IP_MULTICAST_TTL");
  }

  @Deprecated
  public void setTTL(byte hops) throws IOException {
    setTimeToLive(hops & 0xff);
  }

  @Deprecated
  public byte getTTL() throws IOException {
    return (byte) getTimeToLive();
  }

  @Deprecated
  public void setLoopbackMode(boolean isOff) throws SocketException {
    open().set("IP_MULTICAST_LOOP", !isOff);
  }

  @Deprecated
  public boolean getLoopbackMode() throws SocketException {
    return !((Boolean) open().settings.get("IP_MULTICAST_LOOP"));
  }

  @Deprecated
  public synchronized void send(DatagramPacket packet, byte hops) throws IOException {
    int before = getTimeToLive();
    setTTL(hops);
    try {
      send(packet);
    } finally {
      setTimeToLive(before);
    }
  }
}
