package java.net;

/** An IP address or an unresolved host name, and a port. */
public class InetSocketAddress extends SocketAddress {

  private final String unresolvedName;
  private final InetAddress address;
  private final int port;

  private InetSocketAddress(String name, InetAddress address, int port) {
    if (port < 0 || port > 0xffff) throw new IllegalArgumentException("port out of range:" + port);
    if (name == null && address == null) throw new IllegalArgumentException("hostname can't be null");
    this.unresolvedName = address == null ? name : null;
    this.address = address;
    this.port = port;
  }

  public InetSocketAddress(int port) {
    this((InetAddress) null, port);
  }

  public InetSocketAddress(InetAddress address, int port) {
    this(null, address == null ? InetAddress.any() : address, port);
  }

  public InetSocketAddress(String name, int port) {
    this(name, resolve(name), port);
  }

  private static InetAddress resolve(String name) {
    try {
      return name == null ? null : InetAddress.getByName(name);
    } catch (UnknownHostException e) {
      return null;
    }
  }

  public static InetSocketAddress createUnresolved(String name, int port) {
    return new InetSocketAddress(name, null, port);
  }

  public final int getPort() {
    return port;
  }

  public final InetAddress getAddress() {
    return address;
  }

  public final boolean isUnresolved() {
    return address == null;
  }

  public final String getHostName() {
    return address == null ? unresolvedName : address.getHostName();
  }

  public final String getHostString() {
    if (address == null) return unresolvedName;
    return address.name == null ? address.getHostAddress() : address.name;
  }

  public final boolean equals(Object other) {
    if (!(other instanceof InetSocketAddress)) return false;
    InetSocketAddress that = (InetSocketAddress) other;
    return (
      port == that.port &&
      (address == null ? unresolvedName.equalsIgnoreCase(that.unresolvedName) : address.equals(that.address))
    );
  }

  public final int hashCode() {
    return (address == null ? unresolvedName.toLowerCase().hashCode() : address.hashCode()) + port;
  }

  public String toString() {
    if (address == null) return unresolvedName + "/<unresolved>:" + port;
    return (address instanceof Inet6Address ? address.toString().replace("/", "/[") + "]" : address) + ":" + port;
  }
}
