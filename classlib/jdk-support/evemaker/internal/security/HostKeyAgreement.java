package evemaker.internal.security;

import evemaker.internal.host.HostCrypto;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.interfaces.ECKey;
import java.security.interfaces.XECKey;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.KeyAgreement;
import javax.crypto.KeyAgreementSpi;
import javax.crypto.SecretKey;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.SecretKeySpec;

/** ECDH, X25519 and X448. */
final class HostKeyAgreement extends KeyAgreementSpi {

  private final String algorithm;
  private Key own;
  private AlgorithmParameterSpec parameters;
  private byte[] secret;

  HostKeyAgreement(String algorithm) {
    this.algorithm = algorithm;
  }

  private Object hostKey(Key key) {
    boolean suits = algorithm.equals("ECDH")
      ? key instanceof ECKey
      : key instanceof XECKey && HostAlgorithms.isOnCurve(((XECKey) key).getParams(), algorithm);
    return suits ? HostAlgorithms.hostKey(key) : null;
  }

  private KeyAgreement original() throws InvalidKeyException, InvalidAlgorithmParameterException {
    try {
      KeyAgreement original = KeyAgreement.getInstance(algorithm, HostAlgorithms.ORIGINALS);
      if (parameters == null) original.init(own);
      else original.init(own, parameters);
      return original;
    } catch (NoSuchAlgorithmException e) {
      throw new ProviderException(e);
    }
  }

  protected void engineInit(Key key, SecureRandom random) throws InvalidKeyException {
    try {
      engineInit(key, null, random);
    } catch (InvalidAlgorithmParameterException e) {
      throw new InvalidKeyException(e);
    }
  }

  protected void engineInit(Key key, AlgorithmParameterSpec parameters, SecureRandom random)
    throws InvalidKeyException, InvalidAlgorithmParameterException {
    own = key;
    this.parameters = parameters;
    secret = null;
    if (parameters != null || !(key instanceof PrivateKey) || hostKey(key) == null) original();
  }

  protected Key engineDoPhase(Key key, boolean isLast) throws InvalidKeyException {
    if (own == null) throw new IllegalStateException("Not initialized");
    if (secret != null) throw new IllegalStateException("Phase already executed");
    boolean isForHost = isLast && key instanceof PublicKey && hostKey(own) != null && hostKey(key) != null;
    if (isForHost) secret = HostCrypto.agree(hostKey(own), hostKey(key));
    try {
      if (secret == null) {
        KeyAgreement original = original();
        original.doPhase(key, isLast);
        secret = original.generateSecret();
      }
      return null;
    } catch (InvalidAlgorithmParameterException e) {
      throw new InvalidKeyException(e);
    }
  }

  protected byte[] engineGenerateSecret() {
    if (secret == null) throw new IllegalStateException("Not initialized correctly");
    byte[] given = secret;
    secret = null;
    return given;
  }

  protected int engineGenerateSecret(byte[] output, int offset) throws ShortBufferException {
    if (secret != null && secret.length > output.length - offset) {
      throw new ShortBufferException(
        "Need " + secret.length + " bytes, only " + (output.length - offset) + " available"
      );
    }
    byte[] given = engineGenerateSecret();
    System.arraycopy(given, 0, output, offset, given.length);
    return given.length;
  }

  protected SecretKey engineGenerateSecret(String kind) throws NoSuchAlgorithmException {
    if (!"TlsPremasterSecret".equals(kind)) throw new NoSuchAlgorithmException(
      "Only supported for algorithm TlsPremasterSecret"
    );
    return new SecretKeySpec(engineGenerateSecret(), kind);
  }
}
