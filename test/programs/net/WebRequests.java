import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.*;
import java.net.*;
import java.net.http.*;
import java.security.MessageDigest;
import java.util.*;
import java.util.concurrent.*;
import java.util.regex.*;

/** Both HTTP clients against the JDK's server and small proxies, all on the loopback address. */
public class WebRequests {

  static final InetAddress HERE = InetAddress.getLoopbackAddress();
  static int port;

  static void show(String label, Callable<Object> source) {
    String outcome;
    try {
      outcome = String.valueOf(source.call());
    } catch (Exception e) {
      outcome = e.toString();
    }
    System.out.println(label + ": " + outcome.replace(String.valueOf(port), "PORT"));
  }

  static void reply(HttpExchange exchange, int status, String text) throws IOException {
    exchange.sendResponseHeaders(status, 0);
    exchange.getResponseBody().write(text.getBytes());
    exchange.close();
  }

  static void echo(HttpExchange exchange) throws IOException {
    var headers = new TreeMap<>(exchange.getRequestHeaders());
    headers
      .keySet()
      .retainAll(Set.of("Authorization", "Cookie", "Content-type", "Transfer-encoding", "X-mine", "Origin"));
    reply(
      exchange,
      200,
      exchange.getRequestMethod() +
        " " +
        exchange.getRequestURI() +
        " " +
        headers +
        " " +
        new String(exchange.getRequestBody().readAllBytes())
    );
  }

  static String md5(String... parts) throws IOException {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(String.join(":", parts).getBytes()));
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  static void demandDigest(HttpExchange exchange) throws IOException {
    var given = new HashMap<String, String>();
    Pattern.compile("(\\w+)=\"?([^\",]*)")
      .matcher("" + exchange.getRequestHeaders().getFirst("Authorization"))
      .results()
      .forEach(each -> given.put(each.group(1), each.group(2)));
    boolean isRight = md5(
      md5("duke", "R", "pw"),
      "N",
      given.get("nc"),
      given.get("cnonce"),
      "auth",
      md5("GET", "/digest/")
    ).equals(given.get("response"));
    exchange.getResponseHeaders().add("WWW-Authenticate", "Digest realm=\"R\", nonce=\"N\", qop=\"auth\"");
    reply(exchange, isRight ? 200 : 401, "digested");
  }

  static HttpServer startServer() throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress(HERE, 0), 0);
    server.createContext("/", WebRequests::echo);
    server.createContext("/port", exchange -> reply(exchange, 200, "" + exchange.getRemoteAddress().getPort()));
    server.createContext("/missing", exchange -> reply(exchange, 404, "nothing here"));
    server.createContext("/digest/", WebRequests::demandDigest);
    server.createContext("/moved", exchange -> {
      exchange.getRequestBody().readAllBytes();
      exchange.getResponseHeaders().add("Location", "/new");
      exchange.getResponseHeaders().add("Set-Cookie", "visit=1; Path=/");
      reply(exchange, Integer.parseInt(exchange.getRequestURI().getQuery()), "moved");
    });
    server.createContext("/basic/", WebRequests::echo).setAuthenticator(
      new BasicAuthenticator("R") {
        public boolean checkCredentials(String name, String password) {
          return password.equals("pw");
        }
      }
    );
    server.start();
    port = server.getAddress().getPort();
    return server;
  }

  static void daemon(Callable<?> action) {
    Thread thread = new Thread(new FutureTask<>(action));
    thread.setDaemon(true);
    thread.start();
  }

  interface Greeting {
    boolean opensTunnel(DataInputStream in, OutputStream out) throws IOException;
  }

  /** Whatever it is asked for, a tunnel leads to the test's server. */
  static Proxy startProxy(Proxy.Type type, Greeting greeting) throws IOException {
    ServerSocket listener = new ServerSocket(0, 9, HERE);
    daemon(() -> {
      for (;;) {
        Socket client = listener.accept();
        daemon(() -> {
          try (client) {
            if (
              !greeting.opensTunnel(new DataInputStream(client.getInputStream()), client.getOutputStream())
            ) return null;
            Socket server = new Socket(HERE, port);
            daemon(() -> client.getInputStream().transferTo(server.getOutputStream()));
            return server.getInputStream().transferTo(client.getOutputStream());
          }
        });
      }
    });
    return new Proxy(type, listener.getLocalSocketAddress());
  }

  @SuppressWarnings("deprecation")
  static boolean greetAsHttp(DataInputStream in, OutputStream out) throws IOException {
    String request = in.readLine();
    boolean isKnown = false;
    for (String line; !(line = in.readLine()).isEmpty(); ) isKnown |= line.equalsIgnoreCase(
      "Proxy-Authorization: Basic Z2F0ZTpwdw=="
    );
    boolean tunnels = isKnown && request.startsWith("CONNECT");
    String body = isKnown ? "proxied " + request : "";
    String head = isKnown ? "200 OK" : "407 Who\r\nProxy-Authenticate: Basic realm=\"P\"";
    out.write(
      (
        "HTTP/1.1 " +
        head +
        (tunnels ? "\r\n\r\n" : "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
      ).getBytes()
    );
    return tunnels;
  }

  static boolean greetAsSocks(DataInputStream in, OutputStream out) throws IOException {
    in.readNBytes(in.readNBytes(2)[1]);
    out.write(new byte[] { 5, 2 });
    in.read();
    System.out.println(
      "SOCKS login " + new String(in.readNBytes(in.read())) + " " + new String(in.readNBytes(in.read()))
    );
    out.write(new byte[] { 1, 0 });
    in.readNBytes((in.readNBytes(4)[3] == 1 ? 4 : in.read()) + 2);
    out.write(new byte[] { 5, 0, 0, 1, 0, 0, 0, 0, 0, 0 });
    return true;
  }

  static HttpURLConnection open(String path) throws IOException {
    return (HttpURLConnection) new URL("http://localhost:" + port + path).openConnection();
  }

  static String read(URLConnection connection) throws IOException {
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes());
    }
  }

  static String post(HttpURLConnection connection) throws IOException {
    connection.setDoOutput(true);
    try (OutputStream out = connection.getOutputStream()) {
      out.write("a=1&b=22".getBytes());
    }
    return read(connection);
  }

  static String through(Proxy proxy) throws IOException {
    try (Socket socket = new Socket(proxy)) {
      socket.connect(new InetSocketAddress(HERE, port));
      socket.getOutputStream().write("GET /raw HTTP/1.0\r\n\r\n".getBytes());
      return new BufferedReader(new InputStreamReader(socket.getInputStream())).readLine();
    }
  }

  /** Answers every request with the first response. */
  static class OneEntryCache extends ResponseCache {

    final ByteArrayOutputStream body = new ByteArrayOutputStream();
    Map<String, List<String>> headers;

    public CacheResponse get(URI uri, String method, Map<String, List<String>> requestHeaders) {
      return headers == null
        ? null
        : new CacheResponse() {
            public Map<String, List<String>> getHeaders() {
              return headers;
            }

            public InputStream getBody() {
              return new ByteArrayInputStream(body.toByteArray());
            }
          };
    }

    public CacheRequest put(URI uri, URLConnection connection) {
      headers = connection.getHeaderFields();
      return new CacheRequest() {
        public OutputStream getBody() {
          return body;
        }

        public void abort() {
          headers = null;
        }
      };
    }
  }

  public static void main(String[] args) throws Exception {
    System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    HttpServer server = startServer();
    Proxy web = startProxy(Proxy.Type.HTTP, WebRequests::greetAsHttp);
    Proxy socks = startProxy(Proxy.Type.SOCKS, WebRequests::greetAsSocks);
    show("kept alive", () -> read(open("/port")).equals(read(open("/port"))));
    show("headers", () -> {
      var connection = open("/a?b");
      connection.addRequestProperty("X-Mine", "1");
      connection.addRequestProperty("X-Mine", "2");
      connection.setRequestProperty("Origin", "restricted");
      return (
        read(connection) +
        " " +
        connection.getHeaderField(0) +
        " " +
        connection.getHeaderFields().get("Transfer-encoding")
      );
    });
    show("chunks", () -> {
      var connection = open("/");
      connection.setChunkedStreamingMode(9);
      return post(connection);
    });
    for (int length : new int[] { 8, 9 }) {
      show("fixed length", () -> {
        var connection = open("/");
        connection.setFixedLengthStreamingMode(length);
        return post(connection);
      });
    }
    show("missing", () -> {
      var connection = open("/missing");
      System.out.println(connection.getResponseCode() + " " + new String(connection.getErrorStream().readAllBytes()));
      return read(connection);
    });
    show("302", () -> post(open("/moved?302")));
    show("307", () -> post(open("/moved?307")));
    CookieHandler.setDefault(new CookieManager());
    show("cookies", () -> read(open("/moved?301")));
    CookieHandler.setDefault(null);
    ResponseCache.setDefault(new OneEntryCache());
    show(
      "cached",
      () -> read(open("/first")) + read(open("/second")) + open("/third").getHeaderField("Transfer-Encoding")
    );
    ResponseCache.setDefault(null);
    show("no password", () -> read(open("/basic/a")));
    show("none for the proxy", () -> through(web));
    Authenticator authenticator = new Authenticator() {
      protected PasswordAuthentication getPasswordAuthentication() {
        boolean isProxy = getRequestorType() == RequestorType.PROXY;
        if (!isProxy) System.out.println(
          "asked for " +
            getRequestingProtocol() +
            " " +
            getRequestingPrompt() +
            " " +
            String.valueOf(getRequestingScheme()).toLowerCase()
        );
        return new PasswordAuthentication(isProxy ? "gate" : "duke", "pw".toCharArray());
      }
    };
    Authenticator.setDefault(authenticator);
    show("basic", () -> post(open("/basic/a")) + " " + read(open("/basic/b")));
    show("digest", () -> read(open("/digest/")));
    URL url = open("/far").getURL();
    show("proxy", () -> read(url.openConnection(web)));
    show("CONNECT", () -> through(web));
    show("SOCKS", () -> through(socks) + " " + read(url.openConnection(socks)));
    System.setProperty("http.proxyHost", "127.0.0.1");
    System.setProperty("http.proxyPort", "" + ((InetSocketAddress) web.address()).getPort());
    show(
      "excepted",
      () ->
        read(url.openConnection()) +
        ProxySelector.getDefault().select(URI.create("http://example.invalid/")).get(0).type()
    );
    System.setProperty("http.nonProxyHosts", "");
    show("by properties", () -> read(url.openConnection()));
    System.clearProperty("http.proxyHost");

    HttpClient client = HttpClient.newBuilder()
      .authenticator(authenticator)
      .cookieHandler(new CookieManager())
      .followRedirects(HttpClient.Redirect.NORMAL)
      .build();
    for (String path : new String[] { "/moved?307", "/basic/c", "/missing" }) {
      HttpRequest request = HttpRequest.newBuilder(open(path).getURL().toURI())
        .PUT(HttpRequest.BodyPublishers.ofString("put"))
        .build();
      show("HttpClient", () ->
        client
          .sendAsync(request, HttpResponse.BodyHandlers.ofString())
          .thenApply(response -> response.statusCode() + " " + response.body())
          .get()
      );
    }
    server.stop(0);
  }
}
