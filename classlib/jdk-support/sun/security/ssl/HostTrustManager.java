package sun.security.ssl;

import java.net.Socket;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.Set;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedTrustManager;

/**
 * Trusts the host's authorities, with the JDK's checks. Parsing them all would double the time of a first handshake, so
 * a chain is first tried against those that bear the name of one of its issuers.
 */
final class HostTrustManager extends X509ExtendedTrustManager {

  private final TrustManagerFactoryImpl factory;
  private X509ExtendedTrustManager complete;

  HostTrustManager(TrustManagerFactoryImpl factory) {
    this.factory = factory;
  }

  private interface Check {
    void with(X509ExtendedTrustManager manager) throws CertificateException;
  }

  private synchronized X509ExtendedTrustManager complete() {
    if (complete == null) complete = (X509ExtendedTrustManager) factory.getInstance(
      TrustStoreManager.hostAuthorities(new byte[0])
    );
    return complete;
  }

  private void check(X509Certificate[] chain, Check check) throws CertificateException {
    Set<X509Certificate> likely = new HashSet<>();
    if (chain != null && complete == null) {
      for (X509Certificate each : chain)
        likely.addAll(TrustStoreManager.hostAuthorities(each.getIssuerX500Principal().getEncoded()));
    }
    if (!likely.isEmpty()) {
      try {
        check.with((X509ExtendedTrustManager) factory.getInstance(likely));
        return;
      } catch (CertificateException e) {
        // One name can be encoded in several ways, so only all the authorities can refuse.
      }
    }
    check.with(complete());
  }

  public void checkClientTrusted(X509Certificate[] chain, String kind) throws CertificateException {
    check(chain, manager -> manager.checkClientTrusted(chain, kind));
  }

  public void checkClientTrusted(X509Certificate[] chain, String kind, Socket socket) throws CertificateException {
    check(chain, manager -> manager.checkClientTrusted(chain, kind, socket));
  }

  public void checkClientTrusted(X509Certificate[] chain, String kind, SSLEngine engine) throws CertificateException {
    check(chain, manager -> manager.checkClientTrusted(chain, kind, engine));
  }

  public void checkServerTrusted(X509Certificate[] chain, String kind) throws CertificateException {
    check(chain, manager -> manager.checkServerTrusted(chain, kind));
  }

  public void checkServerTrusted(X509Certificate[] chain, String kind, Socket socket) throws CertificateException {
    check(chain, manager -> manager.checkServerTrusted(chain, kind, socket));
  }

  public void checkServerTrusted(X509Certificate[] chain, String kind, SSLEngine engine) throws CertificateException {
    check(chain, manager -> manager.checkServerTrusted(chain, kind, engine));
  }

  public X509Certificate[] getAcceptedIssuers() {
    return complete().getAcceptedIssuers();
  }
}
