package java.net;

import jdk.internal.access.JavaNetInetAddressAccess;
import jdk.internal.access.SharedSecrets;

/** What JSSE asks about an address. */
final class AddressAccess implements JavaNetInetAddressAccess {

  static {
    SharedSecrets.setJavaNetInetAddressAccess(new AddressAccess());
  }

  /** Never one that a reverse look-up gave, which whoever owns the address could choose. */
  public String getOriginalHostName(InetAddress address) {
    return address.isNameLookedUp ? null : address.name;
  }

  public InetAddress getByName(String name, InetAddress preferred) throws UnknownHostException {
    return InetAddress.getByName(name);
  }

  public int addressValue(Inet4Address address) {
    return address.hashCode();
  }

  public byte[] addressBytes(Inet6Address address) {
    return address.bytes;
  }
}
