package java.net;

import java.io.IOException;

/** Answers the challenges of servers and proxies. This class knows no password; {@link Authenticator} brings one that does. */
class Logins {

  static Logins current = new Logins();

  /** The authorization that has been accepted for the URL before, by its server or else by the proxy; or null. */
  String remembered(String method, URL url, InetSocketAddress proxy) {
    return null;
  }

  /** Null to give up. */
  String answer(HttpHead response, String method, URL url, InetSocketAddress proxy) {
    return null;
  }

  String answerTunnel(HttpHead response, String target, InetSocketAddress proxy) throws IOException {
    return null;
  }

  /** A name and a password. */
  String[] forSocks(InetSocketAddress proxy) {
    String name = System.getProperty("java.net.socks.username", System.getProperty("user.name"));
    return new String[] { name, System.getProperty("java.net.socks.password", "") };
  }
}
