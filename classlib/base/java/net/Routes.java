package java.net;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Chooses proxies as the system properties say. A program's own {@link ProxySelector} puts a subclass in its place. */
class Routes {

  static Routes current = new Routes();

  /** The protocol of a plain socket is "socket". */
  List<Proxy> to(String protocol, String host, int port, URL url) {
    boolean isWeb = protocol.startsWith("http");
    Proxy proxy = protocol.equals("socket")
      ? null
      : configured(Proxy.Type.HTTP, protocol + ".proxy", protocol.equals("https") ? 443 : 80);
    if (proxy == null && isWeb) proxy = configured(Proxy.Type.HTTP, "proxy", protocol.equals("https") ? 443 : 80);
    if (proxy == null) proxy = configured(Proxy.Type.SOCKS, "socksProxy", 1080);
    String exceptions = isWeb
      ? "http.nonProxyHosts"
      : protocol.equals("socket")
        ? "socksNonProxyHosts"
        : protocol + ".nonProxyHosts";
    return Collections.singletonList(
      proxy == null || isExcepted(host, System.getProperty(exceptions)) ? Proxy.NO_PROXY : proxy
    );
  }

  void failed(String protocol, String host, int port, URL url, Proxy proxy, IOException failure) {
    // The properties give one way, so there is nothing to learn from its failure.
  }

  private static Proxy configured(Proxy.Type type, String prefix, int defaultPort) {
    String host = System.getProperty(prefix + "Host", "");
    return host.isEmpty()
      ? null
      : new Proxy(type, InetSocketAddress.createUnresolved(host, Integer.getInteger(prefix + "Port", defaultPort)));
  }

  /** This machine is excepted too, unless the list is set and empty. */
  private static boolean isExcepted(String host, String list) {
    if ("".equals(list)) return false;
    String name = host.toLowerCase(Locale.ROOT);
    String patterns =
      "localhost|127.*|[::1]|0.0.0.0|[::0]|" + (list == null ? "" : list.toLowerCase(Locale.ROOT) + "|");
    for (int at = 0, end; (end = patterns.indexOf('|', at)) >= 0; at = end + 1) {
      String pattern = patterns.substring(at, end);
      String fixed = pattern.replace("*", "");
      boolean anyStart = pattern.startsWith("*");
      boolean anyEnd = pattern.endsWith("*");
      if (
        anyStart
          ? anyEnd
            ? name.contains(fixed)
            : name.endsWith(fixed)
          : anyEnd
            ? name.startsWith(fixed)
            : name.equals(fixed)
      ) return true;
    }
    return false;
  }
}
