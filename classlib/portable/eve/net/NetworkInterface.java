package eve.net;

import eve.sys.Handle;
import eve.sys.TimeOut;
import eve.util.TextEncoder;
import evemaker.support.IoTask;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InterfaceAddress;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Properties;

/** One of this machine's connections to a network. */
public class NetworkInterface {

  public String deviceId;
  public String deviceName;
  /** With colons, or null. */
  public String macAddress;
  public InetAddress inet4Address;
  public InetAddress inet6Address;
  /** "prefixLength" and, where there is one, "broadcast". */
  public Properties inet4Properties = new Properties();
  public Properties inet6Properties = new Properties();
  /** "mtu". */
  public Properties properties = new Properties();

  public static NetworkInterface[] getLocalInterfaces(boolean withLoopback, TimeOut timeOut) throws IOException {
    Handle listing = IoTask.start(handle -> getLocalInterfaces(handle, withLoopback));
    if (listing.waitOnSuccess(timeOut)) return (NetworkInterface[]) listing.returnValue;
    throw new IOException("Cannot determine network interfaces at this time.", listing.error);
  }

  /** Null if the handle is stopped first. */
  public static NetworkInterface[] getLocalInterfaces(Handle handle, boolean withLoopback) throws IOException {
    List<NetworkInterface> all = new ArrayList<>();
    Enumeration<java.net.NetworkInterface> known = java.net.NetworkInterface.getNetworkInterfaces();
    while (known != null && known.hasMoreElements()) {
      java.net.NetworkInterface each = known.nextElement();
      if (handle != null && handle.shouldStop) return null;
      if (withLoopback || !each.isLoopback()) all.add(describe(each));
    }
    return all.toArray(new NetworkInterface[0]);
  }

  private static NetworkInterface describe(java.net.NetworkInterface source) throws IOException {
    NetworkInterface made = new NetworkInterface();
    made.deviceId = source.getName();
    made.deviceName = source.getDisplayName();
    made.properties.put("mtu", String.valueOf(source.getMTU()));
    byte[] hardware = source.getHardwareAddress();
    for (int i = 0; hardware != null && i < hardware.length; i++) {
      made.macAddress = (i == 0 ? "" : made.macAddress + ":") + new String(TextEncoder.toText(hardware[i], 1, null, 0));
    }
    for (InterfaceAddress address : source.getInterfaceAddresses()) {
      boolean isShort = address.getAddress() instanceof Inet4Address;
      Properties details = isShort ? made.inet4Properties : made.inet6Properties;
      if (!details.isEmpty()) continue;
      if (isShort) made.inet4Address = address.getAddress();
      else made.inet6Address = address.getAddress();
      details.put("prefixLength", String.valueOf(address.getNetworkPrefixLength()));
      if (address.getBroadcast() != null) details.put("broadcast", address.getBroadcast().getHostAddress());
    }
    return made;
  }

  /** Prints them all. */
  public static void main(String[] arguments) {
    try {
      for (NetworkInterface each : getLocalInterfaces(null, true)) {
        System.out.println(each.deviceName + " " + each.inet4Address + " " + each.inet6Address + " " + each.macAddress);
      }
    } catch (IOException e) {
      System.err.println(e.getMessage());
    }
  }
}
