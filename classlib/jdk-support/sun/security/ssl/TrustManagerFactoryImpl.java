package sun.security.ssl;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import javax.net.ssl.ManagerFactoryParameters;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactorySpi;
import javax.net.ssl.X509TrustManager;
import sun.security.validator.TrustStoreUtil;

/** The base of the JDK's two factories, which gives them the host's authorities as the default. */
abstract class TrustManagerFactoryImpl extends TrustManagerFactorySpi {

  private X509TrustManager manager;

  abstract X509TrustManager getInstance(Collection<X509Certificate> trusted);

  abstract X509TrustManager getInstance(ManagerFactoryParameters parameters) throws InvalidAlgorithmParameterException;

  protected void engineInit(KeyStore store) throws KeyStoreException {
    try {
      if (store == null) store = TrustStoreManager.namedStore();
    } catch (IOException | GeneralSecurityException e) {
      throw new KeyStoreException("problem accessing trust store", e);
    }
    manager = store == null ? new HostTrustManager(this) : getInstance(TrustStoreUtil.getTrustedCerts(store));
  }

  protected void engineInit(ManagerFactoryParameters parameters) throws InvalidAlgorithmParameterException {
    manager = getInstance(parameters);
  }

  protected TrustManager[] engineGetTrustManagers() {
    if (manager == null) throw new IllegalStateException("TrustManagerFactoryImpl is not initialized");
    return new TrustManager[] { manager };
  }
}
