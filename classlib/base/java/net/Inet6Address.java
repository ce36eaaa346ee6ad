package java.net;

/** An IPv6 address. */
public final class Inet6Address extends InetAddress {

  /** The name or number of the interface that it is valid on, or null. */
  String scope;

  Inet6Address(String name, byte[] bytes) {
    super(name, bytes);
  }

  private static Inet6Address scoped(String name, byte[] bytes, String scope) throws UnknownHostException {
    if (bytes == null || bytes.length != 16) throw new UnknownHostException("addr is of illegal length");
    Inet6Address address = new Inet6Address(name, bytes.clone());
    address.scope = scope;
    return address;
  }

  public static Inet6Address getByAddress(String name, byte[] bytes, int scope) throws UnknownHostException {
    return scoped(name, bytes, scope < 0 ? null : String.valueOf(scope));
  }

  public static Inet6Address getByAddress(String name, byte[] bytes, NetworkInterface on) throws UnknownHostException {
    return scoped(name, bytes, on == null ? null : on.getName());
  }

  public int getScopeId() {
    NetworkInterface on = getScopedInterface();
    return on != null
      ? on.getIndex()
      : scope != null && Character.isDigit(scope.charAt(0))
        ? Integer.parseInt(scope)
        : 0;
  }

  public NetworkInterface getScopedInterface() {
    try {
      return scope == null ? null : NetworkInterface.getByName(scope);
    } catch (SocketException e) {
      return null;
    }
  }

  public String getHostAddress() {
    return super.getHostAddress() + (scope == null ? "" : "%" + scope);
  }

  public boolean isIPv4CompatibleAddress() {
    return zerosUpTo(12);
  }
}
