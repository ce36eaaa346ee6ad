package java.net;

import evemaker.internal.host.HostNetwork;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A network interface of this machine. Only those that are up and have an address are known. */
public final class NetworkInterface {

  private static final int TEXTS_PER_ADDRESS = 4;
  private static final String NO_HARDWARE = "00:00:00:00:00:00";

  private final String name;
  private final String hardwareAddress;
  private final List<InetAddress> addresses = new ArrayList<>();
  private final List<InterfaceAddress> subnets = new ArrayList<>();
  private int order;

  private NetworkInterface(String name, String hardwareAddress) {
    this.name = name;
    this.hardwareAddress = hardwareAddress;
  }

  private static Map<String, NetworkInterface> byName() throws SocketException {
    Map<String, NetworkInterface> all = new LinkedHashMap<>();
    String[] texts = HostNetwork.interfaceAddresses();
    for (int at = 0; at < texts.length; at += TEXTS_PER_ADDRESS) {
      all.putIfAbsent(texts[at], new NetworkInterface(texts[at], texts[at + 3]));
      NetworkInterface each = all.get(texts[at]);
      InetAddress address = InetAddress.ofNumeric(texts[at + 1] + (texts[at + 1].contains(":") ? "%" + texts[at] : ""));
      if (each.order == 0) each.order = all.size();
      each.addresses.add(address);
      each.subnets.add(new InterfaceAddress(address, Integer.parseInt(texts[at + 2])));
    }
    return all;
  }

  public static Enumeration<NetworkInterface> getNetworkInterfaces() throws SocketException {
    return Collections.enumeration(byName().values());
  }

  public static Stream<NetworkInterface> networkInterfaces() throws SocketException {
    return byName().values().stream();
  }

  public static NetworkInterface getByName(String name) throws SocketException {
    return byName().get(Objects.requireNonNull(name));
  }

  public static NetworkInterface getByInetAddress(InetAddress address) throws SocketException {
    Objects.requireNonNull(address);
    for (NetworkInterface each : byName().values()) if (each.addresses.contains(address)) return each;
    return null;
  }

  /** Stands for the system's choice. */
  static NetworkInterface any() {
    NetworkInterface any = new NetworkInterface("0.0.0.0", NO_HARDWARE);
    any.addresses.add(InetAddress.any());
    return any;
  }

  public static NetworkInterface getByIndex(int index) throws SocketException {
    if (index < 0) throw new IllegalArgumentException("Interface index can't be negative");
    for (NetworkInterface each : byName().values()) if (each.getIndex() == index) return each;
    return null;
  }

  /** Node does not tell these, but Linux does. */
  private int fact(String kind, int otherwise) {
    try (InputStream in = new FileInputStream("/sys/class/net/" + name + "/" + kind)) {
      return Integer.decode(new String(in.readNBytes(32)).trim());
    } catch (IOException | NumberFormatException e) {
      return otherwise;
    }
  }

  public int getIndex() {
    return fact("ifindex", order);
  }

  public int getMTU() throws SocketException {
    return fact("mtu", -1);
  }

  public boolean isPointToPoint() throws SocketException {
    return (fact("flags", 0) & 0x10) != 0;
  }

  public boolean supportsMulticast() throws SocketException {
    return (fact("flags", -1) & 0x1000) != 0;
  }

  public List<InterfaceAddress> getInterfaceAddresses() {
    return new ArrayList<>(subnets);
  }

  private static Stream<NetworkInterface> known() {
    try {
      return networkInterfaces();
    } catch (SocketException e) {
      return Stream.empty();
    }
  }

  public Stream<NetworkInterface> subInterfaces() {
    return known().filter(each -> each.name.startsWith(name + ":"));
  }

  public Enumeration<NetworkInterface> getSubInterfaces() {
    return Collections.enumeration(subInterfaces().toList());
  }

  public NetworkInterface getParent() {
    return known()
      .filter(each -> name.startsWith(each.name + ":"))
      .findFirst()
      .orElse(null);
  }

  public String getName() {
    return name;
  }

  public String getDisplayName() {
    return name;
  }

  public Enumeration<InetAddress> getInetAddresses() {
    return Collections.enumeration(addresses);
  }

  public Stream<InetAddress> inetAddresses() {
    return addresses.stream();
  }

  public byte[] getHardwareAddress() throws SocketException {
    return hardwareAddress.equals(NO_HARDWARE) ? null : HexFormat.ofDelimiter(":").parseHex(hardwareAddress);
  }

  public boolean isUp() throws SocketException {
    return byName().containsKey(name);
  }

  public boolean isLoopback() throws SocketException {
    return addresses.get(0).isLoopbackAddress();
  }

  public boolean isVirtual() {
    return name.contains(":");
  }

  public boolean equals(Object other) {
    return other instanceof NetworkInterface && ((NetworkInterface) other).name.equals(name);
  }

  public int hashCode() {
    return name.hashCode();
  }

  public String toString() {
    return "name:" + name + " (" + name + ")";
  }
}
