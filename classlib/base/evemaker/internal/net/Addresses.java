package evemaker.internal.net;

import evemaker.internal.host.HostNetwork;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketException;

/** Between socket addresses and the host's texts. */
public final class Addresses {

  private Addresses() {}

  /** Null for the end of a Unix domain socket. */
  public static InetSocketAddress of(String[] endpoint) {
    int port = Integer.parseInt(endpoint[1]);
    return port == HostNetwork.NO_PORT ? null : new InetSocketAddress(endpoint[0], port);
  }

  /** Checks an address to bind to; null stands for any address and a free port. */
  public static InetSocketAddress local(SocketAddress address) throws SocketException {
    if (address == null) return new InetSocketAddress(0);
    if (!(address instanceof InetSocketAddress)) throw new IllegalArgumentException("Unsupported address type");
    if (((InetSocketAddress) address).isUnresolved()) throw new SocketException("Unresolved address");
    return (InetSocketAddress) address;
  }

  public static String bindText(InetAddress address) {
    return address == null || address.isAnyLocalAddress() ? "" : address.getHostAddress();
  }

  /** To connect to the wildcard is to connect to this machine. */
  public static String targetText(InetAddress address) {
    return address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
  }
}
