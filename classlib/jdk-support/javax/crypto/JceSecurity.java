package javax.crypto;

import java.security.NoSuchAlgorithmException;
import java.security.NoSuchProviderException;
import java.security.Provider;
import sun.security.jca.GetInstance;

/** OpenJDK's default, without its policy files: keys of any length, and providers that need no signature. */
final class JceSecurity {

  private JceSecurity() {}

  static boolean isRestricted() {
    return false;
  }

  static boolean canUseProvider(Provider provider) {
    return true;
  }

  /** Null stands for no objection. */
  static Exception getVerificationResult(Provider provider) {
    return null;
  }

  static GetInstance.Instance getInstance(String type, Class<?> engine, String algorithm)
    throws NoSuchAlgorithmException {
    if (!GetInstance.getServices(type, algorithm).iterator().hasNext()) {
      throw new NoSuchAlgorithmException("Algorithm " + algorithm + " not available");
    }
    return GetInstance.getInstance(type, engine, algorithm);
  }

  static GetInstance.Instance getInstance(String type, Class<?> engine, String algorithm, String provider)
    throws NoSuchAlgorithmException, NoSuchProviderException {
    return GetInstance.getInstance(type, engine, algorithm, provider);
  }

  static GetInstance.Instance getInstance(String type, Class<?> engine, String algorithm, Provider provider)
    throws NoSuchAlgorithmException {
    return GetInstance.getInstance(type, engine, algorithm, provider);
  }
}
