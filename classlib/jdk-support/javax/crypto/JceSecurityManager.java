package javax.crypto;

import java.security.Provider;

/** Every caller may use every algorithm at any strength. */
final class JceSecurityManager {

  static final JceSecurityManager INSTANCE = new JceSecurityManager();
  static final StackWalker WALKER = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  CryptoPermission getCryptoPermission(String algorithm) {
    return CryptoAllPermission.INSTANCE;
  }

  boolean isCallerTrusted(Provider provider) {
    return true;
  }

  /** The form that Java 21 calls. */
  boolean isCallerTrusted(Class<?> caller, Provider provider) {
    return true;
  }
}
