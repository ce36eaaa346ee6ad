package java.net;

import evemaker.internal.host.HostNetwork;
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

  private static final int TEXTS_PER_ADDRESS = 3;
  private static final String NO_HARDWARE = "00:00:00:00:00:00";

  private final String name;
  private final String hardwareAddress;
  private final List<InetAddress> addresses = new ArrayList<>();

  private NetworkInterface(String name, String hardwareAddress) {
    this.name = name;
    this.hardwareAddress = hardwareAddress;
  }

  private static Map<String, NetworkInterface> byName() throws SocketException {
    Map<String, NetworkInterface> all = new LinkedHashMap<>();
    String[] texts = HostNetwork.interfaceAddresses();
    for (int at = 0; at < texts.length; at += TEXTS_PER_ADDRESS) {
      all.putIfAbsent(texts[at], new NetworkInterface(texts[at], texts[at + 2]));
      all.get(texts[at]).addresses.add(InetAddress.ofNumeric(texts[at + 1]));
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
