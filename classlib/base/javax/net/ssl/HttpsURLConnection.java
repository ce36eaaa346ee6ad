package javax.net.ssl;

import java.net.HttpURLConnection;
import java.net.URL;
import java.security.Principal;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.Optional;

/** An HTTP connection over TLS. Unlike the JDK's it makes no socket factory until one is asked for. */
public abstract class HttpsURLConnection extends HttpURLConnection {

  private static SSLSocketFactory defaultFactory;
  private static HostnameVerifier defaultVerifier;
  private static boolean isDefaultFactorySet;

  /** Null stands for the standard check alone. */
  protected HostnameVerifier hostnameVerifier;
  private SSLSocketFactory factory;

  /** Once the program has set a default, gives it to each new connection. It keeps their types out of other targets. */
  private static java.util.function.Consumer<HttpsURLConnection> defaults;
  private boolean hasOwnFactory;
  private boolean hasOwnVerifier;

  protected HttpsURLConnection(URL url) {
    super(url);
    if (defaults != null) defaults.accept(this);
  }

  private void takeDefaults() {
    if (isDefaultFactorySet) setSSLSocketFactory(defaultFactory);
    if (defaultVerifier != null) setHostnameVerifier(defaultVerifier);
  }

  /** For the library's own subclass. */
  protected final boolean isTlsCustomised(boolean inVerifier) {
    return hasOwnVerifier || (hasOwnFactory && !inVerifier);
  }

  public abstract String getCipherSuite();

  public abstract Certificate[] getLocalCertificates();

  public abstract Certificate[] getServerCertificates() throws SSLPeerUnverifiedException;

  public Principal getPeerPrincipal() throws SSLPeerUnverifiedException {
    return ((X509Certificate) getServerCertificates()[0]).getSubjectX500Principal();
  }

  public Principal getLocalPrincipal() {
    Certificate[] chain = getLocalCertificates();
    return chain == null ? null : ((X509Certificate) chain[0]).getSubjectX500Principal();
  }

  public Optional<SSLSession> getSSLSession() {
    throw new UnsupportedOperationException();
  }

  public static void setDefaultHostnameVerifier(HostnameVerifier verifier) {
    if (verifier == null) throw new IllegalArgumentException("no default HostnameVerifier specified");
    defaultVerifier = verifier;
    defaults = HttpsURLConnection::takeDefaults;
  }

  public static HostnameVerifier getDefaultHostnameVerifier() {
    return defaultVerifier == null ? Refusal.INSTANCE : defaultVerifier;
  }

  public void setHostnameVerifier(HostnameVerifier verifier) {
    if (verifier == null) throw new IllegalArgumentException("no HostnameVerifier specified");
    hostnameVerifier = verifier;
    hasOwnVerifier = verifier != Refusal.INSTANCE;
  }

  public HostnameVerifier getHostnameVerifier() {
    return hostnameVerifier == null ? Refusal.INSTANCE : hostnameVerifier;
  }

  public static void setDefaultSSLSocketFactory(SSLSocketFactory factory) {
    if (factory == null) throw new IllegalArgumentException("no default SSLSocketFactory specified");
    defaultFactory = factory;
    isDefaultFactorySet = true;
    defaults = HttpsURLConnection::takeDefaults;
  }

  public static SSLSocketFactory getDefaultSSLSocketFactory() {
    if (defaultFactory == null) defaultFactory = (SSLSocketFactory) SSLSocketFactory.getDefault();
    return defaultFactory;
  }

  public void setSSLSocketFactory(SSLSocketFactory factory) {
    if (factory == null) throw new IllegalArgumentException("no SSLSocketFactory specified");
    this.factory = factory;
    hasOwnFactory = true;
  }

  public SSLSocketFactory getSSLSocketFactory() {
    return factory == null ? getDefaultSSLSocketFactory() : factory;
  }

  /** A verifier is asked only about names that do not match. */
  private static final class Refusal implements HostnameVerifier {

    static final HostnameVerifier INSTANCE = new Refusal();

    public boolean verify(String host, SSLSession session) {
      return false;
    }
  }
}
