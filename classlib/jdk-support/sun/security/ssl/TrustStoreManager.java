package sun.security.ssl;

import evemaker.internal.host.HostCrypto;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.LinkedHashSet;
import java.util.Set;

/** Whom JSSE trusts by default: the store that {@code javax.net.ssl.trustStore} names, or else the host's authorities. */
final class TrustStoreManager {

  private static final String STORE = "javax.net.ssl.trustStore";

  private TrustStoreManager() {}

  /** For another provider's trust manager. */
  public static KeyStore getTrustedKeyStore() throws Exception {
    KeyStore store = namedStore();
    if (store != null) return store;
    store = KeyStore.getInstance("JKS");
    store.load(null, null);
    for (X509Certificate authority : hostAuthorities(new byte[0]))
      store.setCertificateEntry("authority " + store.size(), authority);
    return store;
  }

  /** Null if none is named. As in Java, a file that is not there leaves the default in force. */
  static KeyStore namedStore() throws IOException, GeneralSecurityException {
    String path = System.getProperty(STORE);
    if (path == null || !(path.equals("NONE") || new File(path).isFile())) return null;
    String type = System.getProperty(STORE + "Type", KeyStore.getDefaultType());
    String provider = System.getProperty(STORE + "Provider", "");
    String password = System.getProperty(STORE + "Password", "");
    KeyStore store = provider.isEmpty() ? KeyStore.getInstance(type) : KeyStore.getInstance(type, provider);
    try (InputStream in = path.equals("NONE") ? null : new FileInputStream(path)) {
      store.load(in, password.isEmpty() ? null : password.toCharArray());
    }
    return store;
  }

  /** Those whose encoding contains the bytes. */
  static Set<X509Certificate> hostAuthorities(byte[] part) {
    Set<X509Certificate> found = new LinkedHashSet<>();
    for (int index = 0; HostCrypto.isPresent(); index++) {
      byte[] encoded = HostCrypto.trustedCertificate(index, part);
      if (encoded == null) break;
      try {
        if (encoded.length > 0) found.add(
          (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(
            new ByteArrayInputStream(encoded)
          )
        );
      } catch (CertificateException e) {
        // An authority that Java cannot read is one that it does not trust.
      }
    }
    return found;
  }
}
