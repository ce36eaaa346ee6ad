package java.net;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Basic (RFC 7617) and Digest (RFC 7616) authentication, with the passwords that an authenticator gives. */
final class AskedLogins extends Logins {

  private static final Pattern PARAMETER = Pattern.compile(
    "([\\w-]+)\\s*=\\s*(?:\"((?:\\\\.|[^\"\\\\])*)\"|([^,\\s]*))"
  );

  private final Authenticator authenticator;
  /** By the proxy, or by the folder on the server, that last asked. */
  private final Map<String, Login> known = new HashMap<>();

  AskedLogins(Authenticator authenticator) {
    this.authenticator = authenticator;
  }

  private static int portOf(URL url) {
    return url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
  }

  private static String placeOf(URL url, InetSocketAddress proxy) {
    if (proxy != null) return "proxy " + proxy.getHostString() + ":" + proxy.getPort() + "/";
    String folder = url.getPath().substring(0, url.getPath().lastIndexOf('/') + 1);
    return url.getProtocol() + "://" + url.getHost() + ":" + portOf(url) + (folder.isEmpty() ? "/" : folder);
  }

  private static String targetOf(URL url) {
    return (url.getPath().isEmpty() ? "/" : "") + url.getFile();
  }

  synchronized String remembered(String method, URL url, InetSocketAddress proxy) {
    String place = placeOf(url, proxy);
    String best = "";
    for (String each : known.keySet()) if (place.startsWith(each) && each.length() > best.length()) best = each;
    return best.isEmpty() ? null : known.get(best).authorization(method, targetOf(url));
  }

  String answer(HttpHead response, String method, URL url, InetSocketAddress proxy) {
    String barred = proxy == null ? "" : System.getProperty("jdk.http.auth.proxying.disabledSchemes", "");
    Login login = logIn(response, url, proxy, barred);
    synchronized (this) {
      if (login == null) known.remove(placeOf(url, proxy));
      else known.put(placeOf(url, proxy), login);
    }
    return login == null ? null : login.authorization(method, targetOf(url));
  }

  /** As in Java, a password goes to the proxy in the clear only if the program allows it. */
  String answerTunnel(HttpHead response, String target, InetSocketAddress proxy) throws IOException {
    String barred = System.getProperty("jdk.http.auth.tunneling.disabledSchemes", "Basic");
    Login login = logIn(response, new URL("https://" + target + "/"), proxy, barred);
    return login == null ? null : login.authorization("CONNECT", target);
  }

  String[] forSocks(InetSocketAddress proxy) {
    PasswordAuthentication given = authenticator.requestPasswordAuthenticationInstance(
      proxy.getHostString(),
      proxy.getAddress(),
      proxy.getPort(),
      "SOCKS5",
      "SOCKS authentication",
      null,
      null,
      Authenticator.RequestorType.SERVER
    );
    return given == null
      ? super.forSocks(proxy)
      : new String[] { given.getUserName(), new String(given.getPassword()) };
  }

  private Login logIn(HttpHead response, URL url, InetSocketAddress proxy, String barred) {
    for (String scheme : new String[] { "digest", "basic" }) {
      if (barred.toLowerCase(Locale.ROOT).contains(scheme)) continue;
      for (String challenge : response.all(proxy == null ? "WWW-Authenticate" : "Proxy-Authenticate")) {
        Matcher start = Pattern.compile("(?i)(^|,)\\s*" + scheme + "(\\s|$)").matcher(challenge);
        if (!start.find()) continue;
        Map<String, String> parameters = new HashMap<>();
        for (Matcher each = PARAMETER.matcher(challenge.substring(start.end())); each.find(); ) {
          parameters.putIfAbsent(
            each.group(1).toLowerCase(Locale.ROOT),
            each.group(2) == null ? each.group(3) : each.group(2).replaceAll("\\\\(.)", "$1")
          );
        }
        PasswordAuthentication given = authenticator.requestPasswordAuthenticationInstance(
          proxy == null ? url.getHost() : proxy.getHostString(),
          proxy == null ? null : proxy.getAddress(),
          proxy == null ? portOf(url) : proxy.getPort(),
          proxy == null ? url.getProtocol() : "http",
          parameters.getOrDefault("realm", ""),
          scheme,
          url,
          proxy == null ? Authenticator.RequestorType.SERVER : Authenticator.RequestorType.PROXY
        );
        return given == null ? null : new Login(scheme.equals("digest"), parameters, given);
      }
    }
    return null;
  }

  private static final class Login {

    private final boolean isDigest;
    private final Map<String, String> challenge;
    private final String name;
    private final String password;
    private int uses;

    Login(boolean isDigest, Map<String, String> challenge, PasswordAuthentication given) {
      this.isDigest = isDigest;
      this.challenge = challenge;
      name = given.getUserName();
      password = new String(given.getPassword());
    }

    private byte[] bytesOf(String text) {
      return "UTF-8".equalsIgnoreCase(challenge.get("charset")) ? text.getBytes() : HttpHead.latin1(text);
    }

    private static String quoted(String key, String value) {
      return value == null ? "" : ", " + key + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    private String hash(String algorithm, String... parts) throws NoSuchAlgorithmException {
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(bytesOf(String.join(":", parts))));
    }

    /** Null if the server wants a digest that is unknown. */
    synchronized String authorization(String method, String target) {
      if (!isDigest) return "Basic " + Base64.getEncoder().encodeToString(bytesOf(name + ":" + password));
      String named = challenge.getOrDefault("algorithm", "MD5");
      String algorithm = named.replaceAll("(?i)-sess$", "").replace("512-256", "512/256");
      String nonce = challenge.get("nonce");
      String ownNonce = HexFormat.of().formatHex(SecureRandom.getSeed(16));
      String count = HexFormat.of().toHexDigits(++uses);
      boolean counts = challenge.containsKey("qop");
      try {
        String secret = hash(algorithm, name, challenge.get("realm"), password);
        if (named.toLowerCase(Locale.ROOT).endsWith("-sess")) secret = hash(algorithm, secret, nonce, ownNonce);
        String request = hash(algorithm, method, target);
        String proof = counts
          ? hash(algorithm, secret, nonce, count, ownNonce, "auth", request)
          : hash(algorithm, secret, nonce, request);
        return (
          "Digest" +
          quoted("username", name).substring(1) +
          quoted("realm", challenge.get("realm")) +
          quoted("nonce", nonce) +
          quoted("uri", target) +
          quoted("response", proof) +
          ", algorithm=" +
          named +
          quoted("opaque", challenge.get("opaque")) +
          (counts ? quoted("cnonce", ownNonce) + ", qop=auth, nc=" + count : "")
        );
      } catch (NoSuchAlgorithmException e) {
        return null;
      }
    }
  }
}
