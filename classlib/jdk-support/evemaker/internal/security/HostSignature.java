package evemaker.internal.security;

import evemaker.internal.host.HostCrypto;
import java.io.ByteArrayOutputStream;
import java.security.AlgorithmParameters;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.SignatureSpi;
import java.security.interfaces.ECKey;
import java.security.interfaces.EdECKey;
import java.security.spec.AlgorithmParameterSpec;

/** ECDSA and plain EdDSA. */
final class HostSignature extends SignatureSpi {

  private final String algorithm;
  /** Null for EdDSA. */
  private final String digest;
  private final boolean isPlain;
  private final ByteArrayOutputStream message = new ByteArrayOutputStream();
  private Key key;
  /** Null while the JDK's does the work. */
  private Object hostKey;
  private Signature original;
  private boolean hasParameters;

  HostSignature(String algorithm) {
    this.algorithm = algorithm;
    digest = algorithm.contains("with") ? algorithm.substring(0, algorithm.indexOf("with")) : null;
    isPlain = algorithm.endsWith("Format");
  }

  private Signature original() {
    try {
      if (original == null) original = Signature.getInstance(algorithm, HostAlgorithms.ORIGINALS);
      return original;
    } catch (NoSuchAlgorithmException e) {
      throw new ProviderException(e);
    }
  }

  private void init(Key given) throws InvalidKeyException {
    key = given;
    message.reset();
    boolean suits =
      digest != null
        ? key instanceof ECKey
        : key instanceof EdECKey && HostAlgorithms.isOnCurve(((EdECKey) key).getParams(), algorithm);
    hostKey = suits && !hasParameters ? HostAlgorithms.hostKey(key) : null;
    if (hostKey != null) return;
    if (key instanceof PrivateKey) original().initSign((PrivateKey) key, appRandom);
    else original().initVerify((PublicKey) key);
  }

  protected void engineInitVerify(PublicKey key) throws InvalidKeyException {
    init(key);
  }

  protected void engineInitSign(PrivateKey key) throws InvalidKeyException {
    init(key);
  }

  protected void engineUpdate(byte value) {
    message.write(value);
  }

  protected void engineUpdate(byte[] bytes, int offset, int length) {
    message.write(bytes, offset, length);
  }

  private byte[] takeMessage() throws SignatureException {
    byte[] bytes = message.toByteArray();
    message.reset();
    if (hostKey == null) original.update(bytes);
    return bytes;
  }

  protected byte[] engineSign() throws SignatureException {
    byte[] bytes = takeMessage();
    return hostKey == null ? original.sign() : HostCrypto.sign(digest, isPlain, hostKey, bytes);
  }

  protected boolean engineVerify(byte[] signature) throws SignatureException {
    byte[] bytes = takeMessage();
    if (hostKey == null) return original.verify(signature);
    if (HostCrypto.verify(digest, isPlain, hostKey, bytes, signature)) return true;
    // Java throws for a signature that is not even well formed.
    if (digest != null && !isPlain) sun.security.util.ECUtil.decodeSignature(signature);
    if (
      digest == null && signature.length != (HostAlgorithms.isOnCurve(((EdECKey) key).getParams(), "Ed448") ? 114 : 64)
    ) {
      throw new SignatureException("signature length invalid");
    }
    return false;
  }

  protected void engineSetParameter(AlgorithmParameterSpec parameters) throws InvalidAlgorithmParameterException {
    original().setParameter(parameters);
    hasParameters = digest == null;
    try {
      if (hasParameters && hostKey != null) init(key);
    } catch (InvalidKeyException e) {
      throw new InvalidAlgorithmParameterException(e);
    }
  }

  protected AlgorithmParameters engineGetParameters() {
    return null;
  }

  @Deprecated
  protected void engineSetParameter(String name, Object value) {
    throw new UnsupportedOperationException("setParameter() not supported");
  }

  @Deprecated
  protected Object engineGetParameter(String name) {
    throw new UnsupportedOperationException("getParameter() not supported");
  }
}
