package java.net;

/** An IPv6 address. */
public final class Inet6Address extends InetAddress {

  Inet6Address(String name, byte[] bytes) {
    super(name, bytes);
  }

  public boolean isIPv4CompatibleAddress() {
    return zerosUpTo(12);
  }
}
