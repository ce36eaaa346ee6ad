package java.net;

import evemaker.internal.host.HostNetwork;
import evemaker.internal.net.HostSocket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Connects a socket to its peer: directly, through SOCKS 4 or 5 (RFC 1928 and 1929), or through HTTP's CONNECT. */
final class Tunnels {

  private static final String[] SOCKS_REFUSALS = {
    "SOCKS server general failure",
    "SOCKS: Connection not allowed by ruleset",
    "SOCKS: Network unreachable",
    "SOCKS: Host unreachable",
    "SOCKS: Connection refused",
    "SOCKS: TTL expired",
    "SOCKS: Command not supported",
    "SOCKS: address type not supported",
  };

  private Tunnels() {}

  static String bracketed(String host) {
    return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
  }

  static InetSocketAddress resolved(Proxy proxy) {
    InetSocketAddress address = (InetSocketAddress) proxy.address();
    return address.isUnresolved() ? new InetSocketAddress(address.getHostName(), address.getPort()) : address;
  }

  /** For an HTTP proxy, {@code authorization} is the first to offer and {@code logins} answers its challenges. */
  static void through(
    Proxy proxy,
    HostSocket socket,
    InetSocketAddress to,
    int timeout,
    String authorization,
    Logins logins
  ) throws IOException {
    if (proxy.type() == Proxy.Type.DIRECT) {
      socket.connect(to, timeout);
      return;
    }
    int readTimeout = socket.timeout();
    if (timeout > 0) socket.set("SO_TIMEOUT", timeout);
    if (proxy.type() == Proxy.Type.HTTP) askForTunnel(proxy, socket, to, timeout, authorization, logins);
    else askSocks(proxy, socket, to, timeout);
    socket.set("SO_TIMEOUT", readTimeout);
    socket.remote = to;
  }

  private static void reconnect(HostSocket socket, Proxy proxy, int timeout) throws IOException {
    if (socket.handle != null) {
      HostNetwork.close(socket.handle);
      socket.local = null;
    }
    socket.connect(resolved(proxy), timeout);
  }

  private static void askForTunnel(
    Proxy proxy,
    HostSocket socket,
    InetSocketAddress to,
    int timeout,
    String authorization,
    Logins logins
  ) throws IOException {
    String target = bracketed(to.getHostString()) + ":" + to.getPort();
    for (int tries = 0; ; tries++) {
      HttpHead request = new HttpHead("CONNECT " + target + " HTTP/1.1");
      request.add("User-Agent", HttpHead.agent());
      request.add("Host", target);
      if (authorization != null) request.add("Proxy-Authorization", authorization);
      reconnect(socket, proxy, timeout);
      request.writeTo(socket.getOutputStream());
      HttpHead response = HttpHead.read(socket.getInputStream());
      if (response.status() == 200) return;
      boolean mayRetry = response.status() == 407 && tries < HttpHead.MAX_ROUNDS;
      authorization = mayRetry ? logins.answerTunnel(response, target, (InetSocketAddress) proxy.address()) : null;
      if (authorization == null) throw new IOException(
        "Unable to tunnel through proxy. Proxy returns \"" + response.firstLine + "\""
      );
    }
  }

  private static byte[] receive(HostSocket socket, int count) throws IOException {
    byte[] bytes = new byte[count];
    if (socket.getInputStream().readNBytes(bytes, 0, count) < count) throw new SocketException(
      "Malformed reply from SOCKS server"
    );
    return bytes;
  }

  /** Each part is a byte, bytes, or a text, which is sent after its length. */
  private static void send(HostSocket socket, Object... parts) throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof String) {
        part = HttpHead.latin1((String) part);
        if (((byte[]) part).length > 255) throw new SocketException("SOCKS: a name or password is too long");
        message.write(((byte[]) part).length);
      }
      if (part instanceof Integer) message.write((Integer) part);
      else message.write((byte[]) part);
    }
    message.writeTo(socket.getOutputStream());
  }

  private static void askSocks(Proxy proxy, HostSocket socket, InetSocketAddress to, int timeout) throws IOException {
    try {
      reconnect(socket, proxy, timeout);
    } catch (IOException e) {
      throw new SocketException(e.getMessage(), e);
    }
    byte[] address = to.isUnresolved() ? null : to.getAddress().getAddress();
    int port = to.getPort();
    if (Integer.getInteger("socksProxyVersion", 5) == 4) {
      if (address == null || address.length != 4) throw new UnknownHostException(to.toString());
      send(socket, 4, 1, port >> 8, port, address, HttpHead.latin1(System.getProperty("user.name")), 0);
      if (receive(socket, 8)[1] != 90) throw new SocketException("SOCKS request rejected");
      return;
    }
    send(socket, 5, 2, 0, 2);
    int method = receive(socket, 2)[1];
    if (method == 2) {
      String[] login = Logins.current.forSocks((InetSocketAddress) proxy.address());
      send(socket, 1, login[0], login[1]);
      if (receive(socket, 2)[1] != 0) throw new SocketException("SOCKS : authentication failed");
    } else if (method != 0) {
      throw new SocketException("SOCKS : No acceptable methods");
    }
    send(
      socket,
      5,
      1,
      0,
      address == null ? 3 : address.length == 4 ? 1 : 4,
      address == null ? to.getHostName() : address,
      port >> 8,
      port
    );
    byte[] reply = receive(socket, 5);
    int status = reply[1] & 0xff;
    if (status != 0) throw new SocketException(SOCKS_REFUSALS[status <= SOCKS_REFUSALS.length ? status - 1 : 0]);
    // The rest of the proxy's own address, and its port.
    receive(socket, (reply[3] == 1 ? 3 : reply[3] == 4 ? 15 : reply[4] & 0xff) + 2);
  }
}
