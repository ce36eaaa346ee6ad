package java.net;

import evemaker.internal.net.HostSocket;
import java.io.IOException;

/** Connects a plain socket through its own proxy, or else through the SOCKS proxies that the system chooses, in turn. */
final class ProxiedSockets implements Socket.Connector {

  static {
    Socket.throughProxies = new ProxiedSockets();
  }

  public void connect(HostSocket socket, InetSocketAddress to, Object proxy, int timeout) throws IOException {
    if (proxy != null) {
      Tunnels.through((Proxy) proxy, socket, to, timeout, null, Logins.current);
      return;
    }
    IOException failure = null;
    for (Proxy each : Routes.current.to("socket", to.getHostString(), to.getPort(), null)) {
      boolean isSocks = each.type() == Proxy.Type.SOCKS;
      try {
        Tunnels.through(isSocks ? each : Proxy.NO_PROXY, socket, to, timeout, null, Logins.current);
        return;
      } catch (IOException e) {
        if (!isSocks) throw e;
        Routes.current.failed("socket", to.getHostString(), to.getPort(), null, each, e);
        failure = e;
      }
    }
    throw failure == null ? new SocketException("The ProxySelector gave no way to " + to) : failure;
  }
}
