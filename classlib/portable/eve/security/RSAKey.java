package eve.security;

import eve.math.BigInteger;
import eve.util.ByteArray;
import eve.util.ByteEncodable;
import eve.util.ByteEncoder;
import eve.util.Utils;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.Arrays;

/**
 * Encrypts one short message, with no padding. Both forms of the message are numbers, written as big-endian words with
 * the lowest first; the plain one has the message's length as its highest word.
 */
public class RSAKey implements ByteEncodable, EncryptionKey {

  protected BigInteger exp;
  /** The modulus. */
  protected BigInteger value;

  protected RSAKey() {}

  RSAKey(java.math.BigInteger exponent, java.math.BigInteger modulus) {
    exp = new BigInteger(exponent.toByteArray());
    value = new BigInteger(modulus.toByteArray());
  }

  public RSAKey(byte[] encoded, int start, int length) throws StreamCorruptedException {
    int first = ByteEncoder.sizeOfData(encoded, start, length);
    exp = number(encoded, start, first);
    value = number(encoded, start + first, ByteEncoder.sizeOfData(encoded, start + first, length - first));
  }

  /** A key may come from anyone, so no class that it names is constructed. */
  private static BigInteger number(byte[] encoded, int start, int size) throws StreamCorruptedException {
    int at = start + 2 + (size > 2 && encoded[start + 1] < 0 ? 1 : 0) + BigInteger.class.getName().length() + 1;
    boolean isNumber =
      at < start + size && BigInteger.class.getName().equals(ByteEncoder.classOfData(encoded, start, size));
    BigInteger number = isNumber ? new BigInteger(encoded, at, start + size - at) : BigInteger.ZERO;
    if (number.signum() <= 0) throw new StreamCorruptedException("The bytes are not an RSA key");
    return number;
  }

  public int encodeBytes(ByteArray destination) {
    ByteEncoder encoder = new ByteEncoder();
    return encoder.encodeObject(destination, exp) + encoder.encodeObject(destination, value);
  }

  /** Turns the order of the words round. */
  private static byte[] reversed(byte[] words) {
    byte[] other = new byte[words.length];
    for (int at = 0; at < words.length; at += 4) System.arraycopy(words, at, other, words.length - at - 4, 4);
    return other;
  }

  /** Null if the number is too large for the key. */
  private byte[] raise(byte[] words) {
    BigInteger number = new BigInteger(1, reversed(words));
    if (number.compareTo(value) >= 0) return null;
    byte[] bytes = number.modPow(exp, value).toByteArray();
    byte[] whole = new byte[((bytes.length + 3) / 4) * 4];
    System.arraycopy(bytes, 0, whole, whole.length - bytes.length, bytes.length);
    return reversed(whole);
  }

  public byte[] encrypt(byte[] data, int start, int length) throws IOException {
    int rest = length % 4;
    ByteArray words = new ByteArray(Arrays.copyOfRange(data, start, start + length));
    words.insert(length - rest, new byte[3], 0, (4 - rest) % 4);
    words.appendInt(length);
    byte[] encrypted = raise(words.toBytes());
    if (encrypted == null) throw new IOException(
      "A key of " + value.bitLength() + " bits cannot encrypt " + length + " bytes"
    );
    return encrypted;
  }

  public byte[] decrypt(byte[] data, int start, int length) throws IOException {
    byte[] words = length == 0 || length % 4 != 0 ? null : raise(Arrays.copyOfRange(data, start, start + length));
    int size = words == null ? -1 : Utils.readInt(words, words.length - 4, 4);
    if (size < 0 || (size + 3L) / 4 != words.length / 4 - 1) throw new StreamCorruptedException(
      "The key is wrong or the data is damaged"
    );
    ByteArray plain = new ByteArray(words);
    plain.delete(size - (size % 4), words.length - 4 - size);
    plain.setLength(size);
    return plain.toBytes();
  }
}
