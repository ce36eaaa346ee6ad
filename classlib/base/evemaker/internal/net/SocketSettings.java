package evemaker.internal.net;

import java.net.SocketException;
import java.net.SocketOption;
import java.net.SocketOptions;
import java.net.StandardSocketOptions;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** A socket's options, by their standard names. Buffer sizes and traffic class are hints that the host ignores. */
public final class SocketSettings {

  /** Names and their values in turn. */
  private final Object[] entries;

  SocketSettings(Object... defaults) {
    entries = defaults;
  }

  private int placeOf(String name) {
    for (int i = 0; i < entries.length; i += 2) if (name.equals(entries[i])) return i + 1;
    return -1;
  }

  public Object get(String name) {
    int place = placeOf(name);
    if (place < 0) throw new UnsupportedOperationException("'" + name + "' not supported");
    return entries[place];
  }

  boolean isOn(String name) {
    return (Boolean) get(name);
  }

  int number(String name) {
    return (Integer) get(name);
  }

  void set(String name, Object value) {
    Object before = get(name);
    boolean isValid = value != null && (before == null || value.getClass() == before.getClass());
    if (isValid && value instanceof Integer) {
      int number = (Integer) value;
      if (name.equals("SO_LINGER")) value = Math.max(-1, Math.min(number, 0xffff));
      else isValid = number >= 0 && (number <= 255 || !name.startsWith("IP_"));
    }
    if (!isValid) throw new IllegalArgumentException("Invalid value '" + value + "'");
    entries[placeOf(name)] = value;
  }

  public Set<SocketOption<?>> supported() {
    Set<SocketOption<?>> all = new HashSet<>(
      Arrays.asList(
        StandardSocketOptions.SO_BROADCAST,
        StandardSocketOptions.SO_KEEPALIVE,
        StandardSocketOptions.SO_SNDBUF,
        StandardSocketOptions.SO_RCVBUF,
        StandardSocketOptions.SO_REUSEADDR,
        StandardSocketOptions.SO_LINGER,
        StandardSocketOptions.IP_TOS,
        StandardSocketOptions.IP_MULTICAST_IF,
        StandardSocketOptions.IP_MULTICAST_TTL,
        StandardSocketOptions.IP_MULTICAST_LOOP,
        StandardSocketOptions.TCP_NODELAY,
        jdk.net.ExtendedSocketOptions.TCP_KEEPIDLE
      )
    );
    all.removeIf(option -> placeOf(option.name()) < 0);
    return Collections.unmodifiableSet(all);
  }

  /** The name of one of the numbers in {@link SocketOptions}. */
  static String nameOf(int id) throws SocketException {
    switch (id) {
      case SocketOptions.TCP_NODELAY:
        return "TCP_NODELAY";
      case SocketOptions.IP_TOS:
        return "IP_TOS";
      case SocketOptions.SO_REUSEADDR:
        return "SO_REUSEADDR";
      case SocketOptions.SO_KEEPALIVE:
        return "SO_KEEPALIVE";
      case SocketOptions.SO_LINGER:
        return "SO_LINGER";
      case SocketOptions.SO_SNDBUF:
        return "SO_SNDBUF";
      case SocketOptions.SO_RCVBUF:
        return "SO_RCVBUF";
      case SocketOptions.SO_TIMEOUT:
        return "SO_TIMEOUT";
      case SocketOptions.SO_OOBINLINE:
        return "SO_OOBINLINE";
      default:
        throw new SocketException("Unknown option " + id);
    }
  }
}
