package java.net;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Chooses the proxies to try for a URI. */
public abstract class ProxySelector {

  private static ProxySelector chosen = new Fixed(null);

  public static ProxySelector getDefault() {
    return chosen;
  }

  public static void setDefault(ProxySelector selector) {
    chosen = selector;
    Socket.hasProxySelector = true;
    Routes.current = new Routes() {
      List<Proxy> to(String protocol, String host, int port, URL url) {
        return selector == null ? Collections.singletonList(Proxy.NO_PROXY) : selector.select(uriOf(host, port, url));
      }

      void failed(String protocol, String host, int port, URL url, Proxy proxy, IOException failure) {
        if (selector != null) selector.connectFailed(uriOf(host, port, url), proxy.address(), failure);
      }
    };
  }

  private static URI uriOf(String host, int port, URL url) {
    return url != null ? HttpExchange.uriOf(url) : URI.create("socket://" + Tunnels.bracketed(host) + ":" + port);
  }

  public static ProxySelector of(InetSocketAddress address) {
    return new Fixed(address == null ? Proxy.NO_PROXY : new Proxy(Proxy.Type.HTTP, address));
  }

  public abstract List<Proxy> select(URI uri);

  public abstract void connectFailed(URI uri, SocketAddress address, IOException failure);

  /** Gives one proxy for the web, or with null what the system properties say. */
  private static final class Fixed extends ProxySelector {

    private final Proxy proxy;

    Fixed(Proxy proxy) {
      this.proxy = proxy;
    }

    public List<Proxy> select(URI uri) {
      if (uri == null) throw new IllegalArgumentException("URI can't be null.");
      String protocol = uri.getScheme();
      String host = uri.getHost();
      if (host == null && uri.getAuthority() != null) host = uri.getAuthority().replaceAll(".*@|:\\d*$", "");
      if (protocol == null || host == null) throw new IllegalArgumentException(
        "protocol = " + protocol + " host = " + host
      );
      protocol = protocol.toLowerCase(Locale.ROOT);
      if (proxy == null) return new Routes().to(protocol, host, uri.getPort(), null);
      return Collections.singletonList(protocol.equals("http") || protocol.equals("https") ? proxy : Proxy.NO_PROXY);
    }

    public void connectFailed(URI uri, SocketAddress address, IOException failure) {
      if (uri == null || address == null || failure == null) throw new IllegalArgumentException(
        "Arguments can't be null."
      );
    }
  }
}
