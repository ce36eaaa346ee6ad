package evemaker.internal.security;

import evemaker.internal.host.HostCrypto;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.InvalidParameterSpecException;
import javax.crypto.AEADBadTagException;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.CipherSpi;
import javax.crypto.IllegalBlockSizeException;
import javax.crypto.NoSuchPaddingException;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.GCMParameterSpec;

/** AES in GCM, and ChaCha20-Poly1305. Nothing is decrypted for the caller before the tag has been checked. */
final class HostAeadCipher extends CipherSpi {

  private static final byte[] NOTHING = {};
  /** OpenSSL takes no longer one. */
  private static final int MAX_IV_LENGTH = 128;

  private final boolean isGcm;
  /** Checks keys and parameters, refuses a nonce that was used before, and wraps keys. */
  private final Cipher original;
  private final ByteArrayOutputStream associated = new ByteArrayOutputStream();
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private byte[] key;
  private int tagLength;
  private boolean encrypts;
  private boolean hasData;
  private boolean isSpent;
  private Object cipher;

  HostAeadCipher(String algorithm) throws GeneralSecurityException {
    isGcm = algorithm.startsWith("AES");
    original = Cipher.getInstance(algorithm, HostAlgorithms.ORIGINALS);
  }

  protected void engineSetMode(String mode) throws NoSuchAlgorithmException {
    if (!mode.equalsIgnoreCase(isGcm ? "GCM" : "None")) throw new NoSuchAlgorithmException(
      "Mode must be " + (isGcm ? "GCM" : "None")
    );
  }

  protected void engineSetPadding(String padding) throws NoSuchPaddingException {
    if (!padding.equalsIgnoreCase("NoPadding")) throw new NoSuchPaddingException("Padding must be NoPadding");
  }

  protected int engineGetBlockSize() {
    return original.getBlockSize();
  }

  protected int engineGetKeySize(Key key) {
    return 8 * key.getEncoded().length;
  }

  protected byte[] engineGetIV() {
    return original.getIV();
  }

  protected AlgorithmParameters engineGetParameters() {
    return original.getParameters();
  }

  protected void engineInit(int mode, Key key, SecureRandom random) throws InvalidKeyException {
    original.init(mode, key, random);
    start(mode, key, null);
  }

  protected void engineInit(int mode, Key key, AlgorithmParameterSpec parameters, SecureRandom random)
    throws InvalidKeyException, InvalidAlgorithmParameterException {
    original.init(mode, key, parameters, random);
    start(mode, key, parameters);
  }

  protected void engineInit(int mode, Key key, AlgorithmParameters parameters, SecureRandom random)
    throws InvalidKeyException, InvalidAlgorithmParameterException {
    original.init(mode, key, parameters, random);
    try {
      start(mode, key, isGcm && parameters != null ? parameters.getParameterSpec(GCMParameterSpec.class) : null);
    } catch (InvalidParameterSpecException e) {
      throw new InvalidAlgorithmParameterException(e);
    }
  }

  private void start(int mode, Key given, AlgorithmParameterSpec parameters) {
    boolean isForHost =
      (mode == Cipher.ENCRYPT_MODE || mode == Cipher.DECRYPT_MODE) && original.getIV().length <= MAX_IV_LENGTH;
    key = isForHost ? given.getEncoded() : null;
    encrypts = mode == Cipher.ENCRYPT_MODE;
    tagLength = parameters instanceof GCMParameterSpec ? ((GCMParameterSpec) parameters).getTLen() / 8 : 16;
    isSpent = false;
    forgetMessage();
  }

  private void forgetMessage() {
    associated.reset();
    held.reset();
    hasData = false;
    cipher = null;
  }

  private void requireUnspent() {
    if (isSpent) throw new IllegalStateException(
      isGcm ? "Must use either different key or  iv for GCM encryption" : "Must use either a different key or iv."
    );
  }

  private Object cipher() {
    if (cipher == null) {
      String name = isGcm ? "aes-" + 8 * key.length + "-gcm" : "chacha20-poly1305";
      cipher = HostCrypto.startCipher(name, encrypts, key, original.getIV(), associated.toByteArray(), tagLength);
      if (cipher == null) throw new ProviderException("The host's OpenSSL lacks " + name);
    }
    return cipher;
  }

  protected void engineUpdateAAD(byte[] bytes, int offset, int length) {
    if (key == null) {
      original.updateAAD(bytes, offset, length);
      return;
    }
    requireUnspent();
    if (hasData) throw new IllegalStateException("Update has been called; no more AAD data");
    associated.write(bytes, offset, length);
  }

  protected void engineUpdateAAD(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    engineUpdateAAD(bytes, 0, bytes.length);
  }

  protected int engineGetOutputSize(int length) {
    return key == null
      ? original.getOutputSize(length)
      : Math.max(0, held.size() + length + (encrypts ? tagLength : -tagLength));
  }

  /** Like Java's, GCM gives whole blocks until the end. */
  private int sizeOfUpdate(int length) {
    return !encrypts ? 0 : isGcm ? (held.size() + length) & -16 : length;
  }

  /** Transforms the first {@code count} of the bytes that are held and given, and holds the rest. */
  private void pass(byte[] bytes, int offset, int length, int count, byte[] output, int at) {
    requireUnspent();
    hasData |= length > 0;
    if (count > 0 && held.size() > 0) {
      if (length > 0) held.write(bytes, offset, length);
      bytes = held.toByteArray();
      offset = 0;
      length = bytes.length;
      held.reset();
    }
    // Before the output can overwrite them.
    if (length > count) held.write(bytes, offset + count, length - count);
    if (count > 0) HostCrypto.transform(cipher(), bytes, offset, count, output, at);
  }

  private static int fitting(int size, byte[] output, int at) throws ShortBufferException {
    if (size > output.length - at) throw new ShortBufferException(
      "Output buffer too small, must be at least " + size + " bytes long"
    );
    return size;
  }

  protected byte[] engineUpdate(byte[] bytes, int offset, int length) {
    if (key == null) return original.update(bytes, offset, length);
    byte[] output = new byte[sizeOfUpdate(length)];
    pass(bytes, offset, length, output.length, output, 0);
    return output;
  }

  protected int engineUpdate(byte[] bytes, int offset, int length, byte[] output, int at) throws ShortBufferException {
    if (key == null) return original.update(bytes, offset, length, output, at);
    int count = fitting(sizeOfUpdate(length), output, at);
    pass(bytes, offset, length, count, output, at);
    return count;
  }

  protected byte[] engineDoFinal(byte[] bytes, int offset, int length)
    throws IllegalBlockSizeException, BadPaddingException {
    if (key == null) return original.doFinal(bytes == null ? NOTHING : bytes, offset, length);
    byte[] output = new byte[engineGetOutputSize(length)];
    int count = encrypts ? output.length - tagLength : output.length;
    pass(bytes, offset, length, count, output, 0);
    boolean isShort = !encrypts && held.size() < tagLength;
    if (encrypts) System.arraycopy(HostCrypto.seal(cipher()), 0, output, count, tagLength);
    boolean isAuthentic = encrypts || (!isShort && HostCrypto.isAuthentic(cipher(), held.toByteArray()));
    isSpent = encrypts;
    forgetMessage();
    if (!isAuthentic) throw new AEADBadTagException(isShort ? "Input too short - need tag" : "Tag mismatch");
    return output;
  }

  protected int engineDoFinal(byte[] bytes, int offset, int length, byte[] output, int at)
    throws ShortBufferException, IllegalBlockSizeException, BadPaddingException {
    fitting(engineGetOutputSize(length), output, at);
    byte[] result = engineDoFinal(bytes, offset, length);
    System.arraycopy(result, 0, output, at, result.length);
    return result.length;
  }

  protected byte[] engineWrap(Key wrapped) throws IllegalBlockSizeException, InvalidKeyException {
    return original.wrap(wrapped);
  }

  protected Key engineUnwrap(byte[] wrapped, String algorithm, int type)
    throws InvalidKeyException, NoSuchAlgorithmException {
    return original.unwrap(wrapped, algorithm, type);
  }
}
