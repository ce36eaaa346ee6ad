import com.sun.net.httpserver.*;
import java.io.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.security.KeyStore;
import javax.net.ssl.*;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;

/** A service that quotes prices, over HTTP and HTTPS, and a proxy to it. The arguments are the three ports. */
public class DemoServer {

  private static final InetAddress HERE = InetAddress.getLoopbackAddress();
  private static final int PRICE = 12;

  public static void main(String[] arguments) throws Exception {
    String[] ports = arguments.length == 3 ? arguments : new String[] { "8080", "8443", "3128" };
    HttpServer plain = HttpServer.create(new InetSocketAddress(HERE, Integer.parseInt(ports[0])), 0);
    plain
      .createContext("/quote", exchange -> quote(exchange, exchange.getPrincipal().getUsername()))
      .setAuthenticator(
        new BasicAuthenticator("shop") {
          public boolean checkCredentials(String name, String password) {
            return name.equals("demo") && password.equals("demo");
          }
        }
      );
    HttpsServer secure = HttpsServer.create(new InetSocketAddress(HERE, Integer.parseInt(ports[1])), 0);
    secure.setHttpsConfigurator(demandingCertificates());
    secure.createContext("/quote", exchange ->
      quote(exchange, ((HttpsExchange) exchange).getSSLSession().getPeerPrincipal().getName())
    );
    plain.start();
    secure.start();
    try (ServerSocket proxy = new ServerSocket(Integer.parseInt(ports[2]), 0, HERE)) {
      System.out.printf(
        "http %d, https %d, proxy %d%n",
        plain.getAddress().getPort(),
        secure.getAddress().getPort(),
        proxy.getLocalPort()
      );
      for (;;) {
        Socket client = proxy.accept();
        new Thread(() -> relay(client)).start();
      }
    }
  }

  private static HttpsConfigurator demandingCertificates() throws Exception {
    char[] password = "changeit".toCharArray();
    KeyStore store = KeyStore.getInstance("PKCS12");
    try (InputStream in = new FileInputStream("build/server.p12")) {
      store.load(in, password);
    }
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, password);
    TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return new HttpsConfigurator(context) {
      public void configure(HttpsParameters parameters) {
        SSLParameters demanded = context.getDefaultSSLParameters();
        demanded.setNeedClientAuth(true);
        parameters.setSSLParameters(demanded);
      }
    };
  }

  private static String element(String name, Object text) {
    return "<" + name + ">" + text.toString().replace("&", "&amp;").replace("<", "&lt;") + "</" + name + ">";
  }

  private static void quote(HttpExchange exchange, String customer) throws IOException {
    int status = 200;
    String body;
    try {
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      Document request = parsers.newDocumentBuilder().parse(exchange.getRequestBody());
      String article = request.getElementsByTagName("Article").item(0).getTextContent();
      int quantity = Integer.parseInt(request.getElementsByTagName("Quantity").item(0).getTextContent());
      System.out.println(customer + " asks for " + quantity + " of " + article);
      body =
        "<Quote>" +
        element("Customer", customer) +
        element("Article", article) +
        element("Total", (long) quantity * PRICE) +
        "</Quote>";
    } catch (Exception e) {
      status = 500;
      body =
        "<soap:Fault>" +
        element("faultcode", "soap:Client") +
        element("faultstring", "Give an article and a whole quantity") +
        "</soap:Fault>";
    }
    byte[] reply = (
      "<soap:Envelope xmlns:soap=\"http://schemas.xmlsoap.org/soap/envelope/\"><soap:Body>" +
      body +
      "</soap:Body></soap:Envelope>"
    ).getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/xml; charset=utf-8");
    // The proxy follows only the first request of a connection.
    exchange.getResponseHeaders().set("Connection", "close");
    exchange.sendResponseHeaders(status, reply.length);
    exchange.getResponseBody().write(reply);
    exchange.close();
  }

  private static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = in.read()) != '\n'; line.append((char) next)) if (next < 0) throw new EOFException();
    return line.toString().trim();
  }

  /** Whatever host is asked for, the proxy leads only to this machine. */
  private static void relay(Socket accepted) {
    try (Socket client = accepted) {
      String request = readLine(client.getInputStream());
      String[] words = request.split(" ");
      boolean tunnels = words[0].equals("CONNECT");
      System.out.println("proxy: " + words[0]);
      try (Socket server = new Socket(HERE, new URI(tunnels ? "//" + words[1] : words[1]).getPort())) {
        if (tunnels) {
          for (String header = request; !header.isEmpty(); ) header = readLine(client.getInputStream());
          client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes());
        } else {
          server.getOutputStream().write((request + "\r\n").getBytes());
        }
        new Thread(() -> copy(client, server)).start();
        copy(server, client);
      }
    } catch (IOException | URISyntaxException | RuntimeException e) {
      System.out.println("proxy: " + e);
    }
  }

  private static void copy(Socket from, Socket to) {
    byte[] buffer = new byte[8192];
    try {
      for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) to.getOutputStream().write(buffer, 0, count);
      to.shutdownOutput();
    } catch (IOException e) {
      // One side has hung up, which ends the relay.
    }
  }
}
