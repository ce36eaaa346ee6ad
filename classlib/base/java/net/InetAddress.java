package java.net;

import evemaker.internal.host.HostNetwork;
import evemaker.internal.net.HostSocket;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;

/** An IP address, with its host name if that is known. */
public class InetAddress implements Serializable {

  final byte[] bytes;
  String name;
  boolean isNameLookedUp;

  InetAddress(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  private static InetAddress of(String name, byte[] bytes) {
    if (bytes.length == 4) return new Inet4Address(name, bytes);
    InetAddress address = new Inet6Address(name, bytes);
    boolean mapped = address.zerosUpTo(10) && bytes[10] == -1 && bytes[11] == -1;
    return mapped ? new Inet4Address(name, Arrays.copyOfRange(bytes, 12, 16)) : address;
  }

  /** Null for a name. */
  static InetAddress ofNumeric(String text) {
    byte[] bytes = AddressText.parse(text);
    if (bytes == null) return null;
    InetAddress address = of(null, bytes);
    int percent = text.indexOf('%');
    if (percent >= 0 && percent < text.length() - 1 && address instanceof Inet6Address) ((Inet6Address) address).scope =
      text.substring(percent + 1);
    return address;
  }

  static InetAddress any() {
    return of("0.0.0.0", new byte[4]);
  }

  public static InetAddress getByAddress(byte[] bytes) throws UnknownHostException {
    return getByAddress(null, bytes);
  }

  public static InetAddress getByAddress(String name, byte[] bytes) throws UnknownHostException {
    if (bytes == null || (bytes.length != 4 && bytes.length != 16)) {
      throw new UnknownHostException("addr is of illegal length");
    }
    return of(name, bytes.clone());
  }

  public static InetAddress getByName(String name) throws UnknownHostException {
    return getAllByName(name)[0];
  }

  public static InetAddress[] getAllByName(String name) throws UnknownHostException {
    if (name == null || name.isEmpty() || name.equals("localhost")) return new InetAddress[] { getLoopbackAddress() };
    String bare = name.startsWith("[") && name.endsWith("]") ? name.substring(1, name.length() - 1) : name;
    InetAddress numeric = ofNumeric(bare);
    if (numeric != null) return new InetAddress[] { numeric };
    if (name.indexOf(':') >= 0) throw new UnknownHostException(name + ": invalid IPv6 address");
    String[] found = HostNetwork.lookUp(name);
    InetAddress[] addresses = new InetAddress[found.length];
    for (int i = 0; i < found.length; i++) addresses[i] = of(name, AddressText.parse(found[i]));
    return addresses;
  }

  public static InetAddress getLoopbackAddress() {
    return of("localhost", new byte[] { 127, 0, 0, 1 });
  }

  public static InetAddress getLocalHost() throws UnknownHostException {
    return getByName(HostNetwork.hostName());
  }

  public String getHostName() {
    if (name == null) {
      isNameLookedUp = true;
      name = getCanonicalHostName();
    }
    return name;
  }

  // The JDK's SocketPermission calls these two.
  String getHostName(boolean checksPermission) {
    return getHostName();
  }

  static InetAddress[] getAllByName0(String name, boolean checksPermission) throws UnknownHostException {
    return getAllByName(name);
  }

  public String getCanonicalHostName() {
    try {
      return HostNetwork.nameOf(getHostAddress());
    } catch (UnknownHostException e) {
      return getHostAddress();
    }
  }

  public boolean isReachable(int timeout) throws IOException {
    return isReachable(null, 0, timeout);
  }

  /** Tries TCP's echo port, as Java does without the right to ping. A refusal is an answer too. */
  public boolean isReachable(NetworkInterface from, int hops, int timeout) throws IOException {
    if (hops < 0) throw new IllegalArgumentException("ttl can't be negative");
    HostSocket socket = new HostSocket(false);
    if (from != null) {
      InetAddress own = from
        .inetAddresses()
        .filter(each -> each.isV4() == isV4())
        .findFirst()
        .orElse(null);
      if (own == null) return false;
      socket.bind(own, 0);
    }
    try {
      socket.connect(new InetSocketAddress(this, 7), Socket.checkTimeout(timeout));
      return true;
    } catch (IOException e) {
      return e instanceof ConnectException;
    } finally {
      socket.close();
    }
  }

  public byte[] getAddress() {
    return bytes.clone();
  }

  final int at(int index) {
    return bytes[index] & 0xff;
  }

  private boolean isV4() {
    return bytes.length == 4;
  }

  final boolean zerosUpTo(int end) {
    for (int i = 0; i < end; i++) {
      if (bytes[i] != 0) return false;
    }
    return true;
  }

  public String getHostAddress() {
    if (isV4()) return at(0) + "." + at(1) + "." + at(2) + "." + at(3);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 16; i += 2) text
      .append(i == 0 ? "" : ":")
      .append(Integer.toHexString((at(i) << 8) | at(i + 1)));
    return text.toString();
  }

  public boolean isAnyLocalAddress() {
    return zerosUpTo(bytes.length);
  }

  public boolean isLoopbackAddress() {
    return isV4() ? at(0) == 127 : zerosUpTo(15) && at(15) == 1;
  }

  public boolean isMulticastAddress() {
    return isV4() ? at(0) >> 4 == 0xe : at(0) == 0xff;
  }

  public boolean isLinkLocalAddress() {
    return isV4() ? at(0) == 169 && at(1) == 254 : at(0) == 0xfe && at(1) >> 6 == 2;
  }

  public boolean isSiteLocalAddress() {
    if (!isV4()) return at(0) == 0xfe && at(1) >> 6 == 3;
    return at(0) == 10 || (at(0) == 172 && at(1) >> 4 == 1) || (at(0) == 192 && at(1) == 168);
  }

  private boolean hasV6Scope(int scope) {
    return !isV4() && at(0) == 0xff && (at(1) & 0xf) == scope;
  }

  public boolean isMCGlobal() {
    return isV4() ? at(0) >= 224 && at(0) <= 238 && !isMCLinkLocal() : hasV6Scope(0xe);
  }

  public boolean isMCNodeLocal() {
    return hasV6Scope(1);
  }

  public boolean isMCLinkLocal() {
    return isV4() ? at(0) == 224 && at(1) == 0 && at(2) == 0 : hasV6Scope(2);
  }

  public boolean isMCSiteLocal() {
    return isV4() ? at(0) == 239 && at(1) == 255 : hasV6Scope(5);
  }

  public boolean isMCOrgLocal() {
    return isV4() ? at(0) == 239 && at(1) >= 192 && at(1) <= 195 : hasV6Scope(8);
  }

  /** Eve's library has this member; the standard one does not. */
  protected static boolean equals(byte[] first, byte[] second) {
    return Arrays.equals(first, second);
  }

  public boolean equals(Object other) {
    return other instanceof InetAddress && equals(bytes, ((InetAddress) other).bytes);
  }

  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < bytes.length; i++) hash += (isV4() ? at(i) : bytes[i]) << (8 * (3 - (i % 4)));
    return hash;
  }

  public String toString() {
    return (name == null ? "" : name) + "/" + getHostAddress();
  }
}
