package java.net;

/** An address of a network interface, with the size of its subnet. */
public class InterfaceAddress {

  private final InetAddress address;
  private final short prefixLength;

  InterfaceAddress(InetAddress address, int prefixLength) {
    this.address = address;
    this.prefixLength = (short) prefixLength;
  }

  public InetAddress getAddress() {
    return address;
  }

  public InetAddress getBroadcast() {
    if (!(address instanceof Inet4Address) || address.isLoopbackAddress()) return null;
    byte[] bytes = address.getAddress();
    for (int bit = prefixLength; bit < 32; bit++) bytes[bit / 8] |= (byte) (0x80 >> (bit % 8));
    return new Inet4Address(null, bytes);
  }

  public short getNetworkPrefixLength() {
    return prefixLength;
  }

  public boolean equals(Object other) {
    return other instanceof InterfaceAddress && toString().equals(other.toString());
  }

  public int hashCode() {
    return address.hashCode() + prefixLength;
  }

  public String toString() {
    return address + "/" + prefixLength + " [" + getBroadcast() + "]";
  }
}
