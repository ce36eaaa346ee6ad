package java.security;

import evemaker.internal.Separable;

/**
 * The way from digests and random numbers to the providers. A program that asks for nothing else neither starts nor
 * carries those, and has the algorithms of the provider SUN all the same.
 */
abstract class Framework {

  static final String BUILT_IN_PROVIDER = "SUN";
  /** Null until something needs a provider. Only from then on can a program have changed them. */
  static Framework running;

  /** Null in a target that does not carry the providers. */
  static Framework start() {
    if (running == null) Separable.initialize("java.security", "JdkFramework");
    return running;
  }

  static Framework require() {
    if (start() != null) return running;
    throw new UnsupportedOperationException(
      "This program was built without the security providers; add jdk.crypto.ec to its modules"
    );
  }

  static <T> T given(T provider) {
    if (provider == null || "".equals(provider)) throw new IllegalArgumentException("missing provider");
    return provider;
  }

  abstract Provider provider(String name);

  static Provider named(String name) throws NoSuchProviderException {
    Provider provider = start() == null ? null : running.provider(name);
    if (provider == null) throw new NoSuchProviderException("no such provider: " + name);
    return provider;
  }

  // Without a provider, the first that has the algorithm serves. Naming its class would bring it into every target.
  abstract MessageDigest digest(String algorithm) throws NoSuchAlgorithmException;

  abstract SecureRandom random(String algorithm) throws NoSuchAlgorithmException;

  abstract MessageDigest digest(String algorithm, Provider provider) throws NoSuchAlgorithmException;

  abstract SecureRandom random(String algorithm, SecureRandomParameters parameters, Provider provider)
    throws NoSuchAlgorithmException;
}
