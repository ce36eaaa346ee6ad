package evemaker.internal.security;

import evemaker.internal.host.HostCrypto;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Puts OpenSSL behind those of a provider's algorithms that compute with longs, which are slow here. Each stand-in
 * leaves to the JDK's own what the host cannot do, so that odd inputs and their exceptions stay Java's.
 */
public final class HostAlgorithms extends Provider {

  /** Holds the services that have been replaced. */
  static final HostAlgorithms ORIGINALS = new HostAlgorithms();
  private static final Map<Key, Object> imported = Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<String, Service> originals = new java.util.concurrent.ConcurrentHashMap<>();

  private HostAlgorithms() {
    super("Originals", "1", "The JDK's algorithms that the host's stand in for");
  }

  public Service getService(String type, String algorithm) {
    return originals.get((type + "." + algorithm).toUpperCase(Locale.ROOT));
  }

  private interface Maker {
    Object make(String algorithm) throws GeneralSecurityException;
  }

  public static Provider inCurves(Provider provider) {
    if (!HostCrypto.isPresent()) return provider;
    for (String digest : new String[] {
      "SHA1",
      "SHA224",
      "SHA256",
      "SHA384",
      "SHA512",
      "SHA3-224",
      "SHA3-256",
      "SHA3-384",
      "SHA3-512",
    }) {
      replace(provider, "Signature", HostSignature::new, digest + "withECDSA", digest + "withECDSAinP1363Format");
    }
    replace(provider, "Signature", HostSignature::new, "EdDSA", "Ed25519", "Ed448");
    replace(provider, "KeyAgreement", HostKeyAgreement::new, "ECDH", "XDH", "X25519", "X448");
    replace(
      provider,
      "KeyPairGenerator",
      name -> new HostKeyPairGenerator(name, provider),
      "EC",
      "XDH",
      "X25519",
      "X448",
      "EdDSA",
      "Ed25519",
      "Ed448"
    );
    return provider;
  }

  public static Provider inCiphers(Provider provider) {
    if (!HostCrypto.isPresent()) return provider;
    replace(
      provider,
      "Cipher",
      HostAeadCipher::new,
      "AES/GCM/NoPadding",
      "AES_128/GCM/NoPadding",
      "AES_192/GCM/NoPadding",
      "AES_256/GCM/NoPadding",
      "ChaCha20-Poly1305"
    );
    return provider;
  }

  private static Field fieldOfService(String name) throws NoSuchFieldException {
    Field field = Service.class.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static void replace(Provider provider, String type, Maker maker, String... algorithms) {
    try {
      Method putService = Provider.class.getDeclaredMethod("putService", Service.class);
      putService.setAccessible(true);
      for (String algorithm : algorithms) {
        Service original = provider.getService(type, algorithm);
        // Otherwise it would refuse to serve once its provider lists another.
        fieldOfService("registered").set(original, true);
        ORIGINALS.originals.put((type + "." + algorithm).toUpperCase(Locale.ROOT), original);
        putService.invoke(
          provider,
          new StandIn(original, (List<String>) fieldOfService("aliases").get(original), maker)
        );
      }
    } catch (ReflectiveOperationException e) {
      throw new ProviderException("This JDK's providers keep their services in an unknown way", e);
    }
  }

  /** Null if the host cannot use the key. */
  static Object hostKey(Key key) {
    Object known = imported.get(key);
    boolean isPrivate = key instanceof PrivateKey;
    if (known != null || !(isPrivate ? "PKCS#8" : "X.509").equals(key.getFormat())) return known;
    known = HostCrypto.importKey(key.getEncoded(), isPrivate);
    imported.put(key, known);
    return known;
  }

  /** Whether a key on a named curve suits an algorithm that names its own, or the whole family. */
  static boolean isOnCurve(java.security.spec.AlgorithmParameterSpec curve, String algorithm) {
    if (algorithm.equals("EdDSA") || algorithm.equals("XDH")) return true;
    return (
      curve instanceof java.security.spec.NamedParameterSpec &&
      ((java.security.spec.NamedParameterSpec) curve).getName().equalsIgnoreCase(algorithm)
    );
  }

  private static final class StandIn extends Service {

    private final Service original;
    private final Maker maker;

    StandIn(Service original, List<String> aliases, Maker maker) {
      super(
        original.getProvider(),
        original.getType(),
        original.getAlgorithm(),
        original.getClassName(),
        aliases,
        null
      );
      this.original = original;
      this.maker = maker;
    }

    public Object newInstance(Object parameter) throws NoSuchAlgorithmException {
      try {
        return maker.make(getAlgorithm());
      } catch (GeneralSecurityException e) {
        throw new NoSuchAlgorithmException(e);
      }
    }

    public boolean supportsParameter(Object parameter) {
      return original.supportsParameter(parameter);
    }
  }
}
