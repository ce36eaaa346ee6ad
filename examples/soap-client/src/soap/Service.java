package soap;

import java.io.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.*;
import javax.net.ssl.*;
import org.w3c.dom.Document;

/** Posts requests as a definition says. */
final class Service {

  private static final int TIMEOUT_MILLIS = 60_000;

  private final Map<Setting, String> definition;

  Service(Map<Setting, String> definition) {
    this.definition = definition;
  }

  private boolean has(Setting setting) {
    return !definition.get(setting).isEmpty();
  }

  /** The reply, which may be a fault. */
  Document call(String request) throws Exception {
    URL url = new URL(definition.get(Setting.URL));
    if (!url.getProtocol().startsWith("http")) throw new IOException("The URL must start with http or https");
    HttpURLConnection connection = (HttpURLConnection) (
      has(Setting.PROXY) ? url.openConnection(proxy()) : url.openConnection()
    );
    if (connection instanceof HttpsURLConnection && has(Setting.KEY_STORE)) (
      (HttpsURLConnection) connection
    ).setSSLSocketFactory(tls().getSocketFactory());
    if (has(Setting.USER)) {
      String login = definition.get(Setting.USER) + ":" + definition.get(Setting.PASSWORD);
      connection.setRequestProperty(
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8))
      );
    }
    connection.setRequestProperty("Content-Type", "text/xml; charset=utf-8");
    connection.setRequestProperty("SOAPAction", '"' + definition.get(Setting.ACTION) + '"');
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setDoOutput(true);
    try (OutputStream out = connection.getOutputStream()) {
      out.write(request.getBytes(StandardCharsets.UTF_8));
    }
    int status = connection.getResponseCode();
    boolean isFault = status == HttpURLConnection.HTTP_INTERNAL_ERROR && connection.getErrorStream() != null;
    if (status != HttpURLConnection.HTTP_OK && !isFault) throw new IOException(
      "The server says " + status + " " + connection.getResponseMessage()
    );
    try (InputStream in = isFault ? connection.getErrorStream() : connection.getInputStream()) {
      return Xml.parse(in);
    }
  }

  private Proxy proxy() throws IOException, URISyntaxException {
    URI place = new URI("//" + definition.get(Setting.PROXY));
    if (place.getPort() < 0) throw new IOException("Give the proxy as host:port");
    String[] login = Objects.toString(place.getUserInfo(), "").split(":", 2);
    // By default Java sends no password for a tunnel, since it would travel in the clear.
    System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    Authenticator.setDefault(
      new Authenticator() {
        protected PasswordAuthentication getPasswordAuthentication() {
          return getRequestorType() == RequestorType.PROXY && login.length == 2
            ? new PasswordAuthentication(login[0], login[1].toCharArray())
            : null;
        }
      }
    );
    return new Proxy(Proxy.Type.HTTP, new InetSocketAddress(place.getHost(), place.getPort()));
  }

  private SSLContext tls() throws IOException, GeneralSecurityException {
    char[] password = definition.get(Setting.STORE_PASSWORD).toCharArray();
    KeyStore store = KeyStore.getInstance("PKCS12");
    try (InputStream in = new FileInputStream(definition.get(Setting.KEY_STORE))) {
      store.load(in, password);
    }
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, password);
    TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }
}
