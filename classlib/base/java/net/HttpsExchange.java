package java.net;

import evemaker.internal.Separable;
import evemaker.internal.host.HostNetwork;
import evemaker.internal.net.TlsUse;
import java.io.IOException;
import java.util.Arrays;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLHandshakeException;

/** HTTP over TLS: the host's own, which is quick to start, unless the program has asked for something that only JSSE does. */
final class HttpsExchange extends HttpExchange {

  /** Null until {@link JsseLayer} is loaded. */
  static Layering jsse;

  interface Layering {
    /** What the connection would speak TLS with; null if that is no different from the host's. */
    Object choiceOf(HttpsConnection connection, boolean isConfigured);

    void start(HttpsConnection connection, HttpLink link, String host, int port) throws IOException;
  }

  private static final String[] JSSE_PROPERTIES = {
    "javax.net.ssl.trustStore",
    "javax.net.ssl.keyStore",
    "https.protocols",
    "https.cipherSuites",
    "jdk.tls.client.protocols",
  };

  HttpsExchange(HttpsConnection owner, Proxy proxy) throws MalformedURLException {
    super(owner, proxy);
  }

  private String reasonForJsse() {
    for (String name : JSSE_PROPERTIES) if (System.getProperty(name) != null) return name;
    return ((HttpsConnection) owner).hasOwnTls() ? "A socket factory or host name verifier" : null;
  }

  private Object jsseChoice() {
    boolean isConfigured = reasonForJsse() != null;
    if (jsse == null && (isConfigured || TlsUse.hasProviders)) Separable.initialize("java.net", "JsseLayer");
    return jsse == null ? null : jsse.choiceOf((HttpsConnection) owner, isConfigured);
  }

  Object security() {
    return Arrays.asList(jsseChoice(), reasonForJsse());
  }

  void checkFetchable() throws IOException {
    super.checkFetchable();
    if (reasonForJsse() != null) throw new SSLException(
      reasonForJsse() + " cannot be used in a page, where the browser speaks TLS"
    );
  }

  void start(HttpLink link, String host, int port) throws IOException {
    if (jsseChoice() != null) {
      jsse.start((HttpsConnection) owner, link, host, port);
      return;
    }
    if (reasonForJsse() != null) {
      throw new SSLException(
        reasonForJsse() + " needs JSSE, which this program was built without; add java.net.http to its modules"
      );
    }
    try {
      link.socket.handle = HostNetwork.secure(link.socket.handle, host, link.socket.timeout());
    } catch (SocketException e) {
      throw new SSLHandshakeException(e.getMessage());
    }
    super.start(link, host, port);
  }
}
