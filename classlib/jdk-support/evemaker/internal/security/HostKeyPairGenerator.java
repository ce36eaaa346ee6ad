package evemaker.internal.security;

import evemaker.internal.host.HostCrypto;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyPairGeneratorSpi;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import sun.security.util.CurveDB;
import sun.security.util.SecurityProviderConstants;

/** Keys on elliptic curves. */
final class HostKeyPairGenerator extends KeyPairGeneratorSpi {

  private final String algorithm;
  private final Provider provider;
  /** Checks the parameters, and serves a program whose random numbers may have to repeat. */
  private final KeyPairGenerator original;
  private int bits;
  private boolean isRandomTheHosts = true;

  HostKeyPairGenerator(String algorithm, Provider provider) throws NoSuchAlgorithmException {
    this.algorithm = algorithm;
    this.provider = provider;
    original = KeyPairGenerator.getInstance(algorithm, HostAlgorithms.ORIGINALS);
    bits = algorithm.equals("EC") ? SecurityProviderConstants.DEF_EC_KEY_SIZE : bitsOf(algorithm);
  }

  private static int bitsOf(String curve) {
    return curve.endsWith("448") ? 448 : 255;
  }

  private void use(int size, SecureRandom random) {
    bits = size;
    isRandomTheHosts =
      random == null || (random.getClass() == SecureRandom.class && random.getAlgorithm().startsWith("NativePRNG"));
  }

  public void initialize(int size, SecureRandom random) {
    original.initialize(size, random);
    use(size, random);
  }

  public void initialize(AlgorithmParameterSpec curve, SecureRandom random) throws InvalidAlgorithmParameterException {
    original.initialize(curve, random);
    if (algorithm.equals("EC") && curve instanceof ECGenParameterSpec) curve = CurveDB.lookup(
      ((ECGenParameterSpec) curve).getName()
    );
    use(
      curve instanceof ECParameterSpec
        ? ((ECParameterSpec) curve).getCurve().getField().getFieldSize()
        : bitsOf(((NamedParameterSpec) curve).getName()),
      random
    );
  }

  public KeyPair generateKeyPair() {
    if (!isRandomTheHosts) return original.generateKeyPair();
    String family = algorithm.equals("EC") ? "P-" : algorithm.startsWith("X") ? "x" : "ed";
    Object pair = HostCrypto.generateKeyPair(family + (bits == 255 ? 25519 : bits));
    try {
      KeyFactory factory = KeyFactory.getInstance(algorithm, provider);
      PrivateKey own = factory.generatePrivate(new PKCS8EncodedKeySpec(HostCrypto.halfOf(pair, true)));
      // OpenSSL's encoding also holds the public point, and Java's does not.
      if (own instanceof ECPrivateKey) own = factory.generatePrivate(factory.getKeySpec(own, ECPrivateKeySpec.class));
      return new KeyPair(factory.generatePublic(new X509EncodedKeySpec(HostCrypto.halfOf(pair, false))), own);
    } catch (GeneralSecurityException e) {
      throw new ProviderException(e);
    }
  }
}
