package java.net;

import evemaker.internal.host.HostNetwork;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocket;

/** The connection of an https URL. */
final class HttpsConnection extends HttpsURLConnection {

  private final HttpExchange exchange;

  HttpsConnection(URL url, Proxy proxy) throws MalformedURLException {
    super(url);
    exchange = ((HttpURLConnection) this).exchange = new HttpsExchange(this, proxy);
  }

  boolean hasOwnTls() {
    return isTlsCustomised(false);
  }

  boolean hasOwnVerifier() {
    return isTlsCustomised(true);
  }

  /** Null when the host speaks TLS. */
  private SSLSession session() {
    if (!connected) throw new IllegalStateException("connection not yet open");
    if (exchange.link == null) throw new UnsupportedOperationException("The browser does not show a page its TLS");
    return exchange.link.layer == null ? null : ((SSLSocket) exchange.link.layer).getSession();
  }

  public Optional<SSLSession> getSSLSession() {
    return Optional.ofNullable(session());
  }

  public String getCipherSuite() {
    return session() == null ? HostNetwork.cipherSuite(exchange.link.socket.handle) : session().getCipherSuite();
  }

  public Certificate[] getLocalCertificates() {
    return session() == null ? null : session().getLocalCertificates();
  }

  public Certificate[] getServerCertificates() throws SSLPeerUnverifiedException {
    if (session() != null) return session().getPeerCertificates();
    List<Certificate> chain = new ArrayList<>();
    try {
      for (
        byte[] encoded;
        (encoded = HostNetwork.peerCertificate(exchange.link.socket.handle, chain.size())) != null;

      ) {
        chain.add(CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(encoded)));
      }
    } catch (CertificateException e) {
      throw (SSLPeerUnverifiedException) new SSLPeerUnverifiedException(e.getMessage()).initCause(e);
    }
    return chain.toArray(new Certificate[0]);
  }

  public void connect() throws IOException {
    exchange.connect();
  }

  public void disconnect() {
    exchange.disconnect();
  }

  public boolean usingProxy() {
    return exchange.usingProxy();
  }
}
