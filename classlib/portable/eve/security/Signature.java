package eve.security;

import eve.sys.Time;
import eve.util.ByteArray;
import eve.util.Utils;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.Arrays;

/** The SHA-1 digest of some data, its length and a time, encrypted with the signer's key. */
public class Signature {

  private static final int TIME = SHA1.DIGEST_SIZE + 4;
  private static final int SIZE = TIME + 8;
  private static final long NO_TIME = -1;

  /** The length of the data, as a signature that has been read gives it. */
  public int length;
  public byte[] signature;
  public EncryptionKey signersKey;
  public Time time;

  private byte[] signedDigest;

  /** For signing with a private key. The time may be null. */
  public Signature(EncryptionKey signersKey, Time time) {
    this.signersKey = signersKey;
    this.time = time;
  }

  /** For verifying with a public key. */
  public Signature(byte[] signature, EncryptionKey signersKey) throws StreamCorruptedException {
    this.signature = signature;
    this.signersKey = signersKey;
    byte[] plain;
    try {
      plain = signersKey.decrypt(signature, 0, signature.length);
    } catch (IOException e) {
      plain = null;
    }
    if (plain == null || plain.length != SIZE) throw new StreamCorruptedException(
      "The signature is damaged, or another key made it"
    );
    signedDigest = Arrays.copyOf(plain, SHA1.DIGEST_SIZE);
    length = Utils.readInt(plain, SHA1.DIGEST_SIZE, 4);
    if (Utils.readLong(plain, TIME) != NO_TIME) time = new Time().setEncodedTime(Utils.readLong(plain, TIME));
  }

  public byte[] sign(byte[] data, int start, int count, SHA1 digest) throws IOException {
    signedDigest = (digest == null ? new SHA1() : digest).digest(data, start, count);
    ByteArray plain = new ByteArray(signedDigest.clone());
    plain.appendInt(count);
    plain.appendLong(time == null ? NO_TIME : time.getEncodedTime());
    return (signature = signersKey.encrypt(plain.data, 0, plain.length));
  }

  public boolean verify(byte[] data, int start, int count, SHA1 digest) {
    return verify(count, (digest == null ? new SHA1() : digest).digest(data, start, count));
  }

  /** The digest alone decides, as in the original. */
  public boolean verify(int count, byte[] digest) {
    return signedDigest != null && java.security.MessageDigest.isEqual(signedDigest, digest);
  }
}
