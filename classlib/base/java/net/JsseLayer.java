package java.net;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Arrays;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocket;

/** Speaks TLS for an https connection with the program's socket factory, trust and host name verifier. */
final class JsseLayer implements HttpsExchange.Layering {

  static {
    HttpsExchange.jsse = new JsseLayer();
  }

  /** Asking for the default context would make one, which takes far longer than a request. */
  private static Object defaultContext() {
    try {
      Field field = SSLContext.class.getDeclaredField("defaultContext");
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This JDK's SSLContext keeps its default elsewhere", e);
    }
  }

  public Object choiceOf(HttpsConnection connection, boolean isConfigured) {
    if (!isConfigured && defaultContext() == null) return null;
    return Arrays.asList(connection.getSSLSocketFactory(), connection.getHostnameVerifier());
  }

  public void start(HttpsConnection connection, HttpLink link, String host, int port) throws IOException {
    Socket plain = new Socket(link.socket) {
      public boolean isConnected() {
        return true;
      }

      public boolean isBound() {
        return true;
      }

      public void close() {
        link.socket.close();
      }
    };
    SSLSocket socket = (SSLSocket) connection.getSSLSocketFactory().createSocket(plain, host, port, true);
    link.layer = socket;
    SSLParameters parameters = socket.getSSLParameters();
    String protocols = System.getProperty("https.protocols");
    String suites = System.getProperty("https.cipherSuites");
    if (protocols != null) parameters.setProtocols(protocols.trim().split("\\s*,\\s*"));
    if (suites != null) parameters.setCipherSuites(suites.trim().split("\\s*,\\s*"));
    HostnameVerifier verifier = connection.getHostnameVerifier();
    // Without a verifier of the program's, the handshake checks the name. With one, it has the last word on a mismatch.
    boolean checksLater = connection.hasOwnVerifier() && parameters.getEndpointIdentificationAlgorithm() == null;
    if (
      !checksLater && parameters.getEndpointIdentificationAlgorithm() == null
    ) parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    socket.startHandshake();
    if (checksLater && !isFor(host, socket.getSession()) && !verifier.verify(host, socket.getSession())) {
      throw new IOException("HTTPS hostname wrong:  should be <" + host + ">");
    }
    link.use(socket.getInputStream(), socket.getOutputStream());
  }

  private static boolean isFor(String host, SSLSession session) {
    try {
      sun.security.util.HostnameChecker.getInstance(sun.security.util.HostnameChecker.TYPE_TLS).match(
        host,
        (java.security.cert.X509Certificate) session.getPeerCertificates()[0]
      );
      return true;
    } catch (java.security.cert.CertificateException | SSLPeerUnverifiedException e) {
      return false;
    }
  }
}
