package eve.security;

import eve.io.DataProcessor;
import eve.sys.Time;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.ByteEncoder;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.Arrays;

/**
 * Encrypts and signs data, or undoes that. A document is, in ByteEncoder's format, the status, the session's key as the
 * first of the two keys encrypts it, the data, and the signature; the status says which are there.
 */
public class SecureDocument {

  public static final int STATUS_HAS_ENCRYPTION_KEY = 1;
  public static final int STATUS_DATA_IS_ENCRYPTED = 2;
  public static final int STATUS_HAS_SIGNATURE = 4;

  private static final int SECRET_SIZE = 20;

  /** How many documents share a session key; 0 for no limit. */
  public int changeFrequency = 10;
  public boolean dontTimestampSignature;
  public boolean dontUseCompression;
  public byte[] encryptedKey;
  public Signature signature;

  private final ByteEncoder encoder = new ByteEncoder();
  private byte[] data = {};
  private DataProcessor encryptor;
  private DataProcessor decryptor;
  private EncryptionKey keyForSessions;
  private EncryptionKey keyForSignatures;
  private DataProcessor session;
  private boolean isSessionOurs;
  private int usesOfSession;
  private byte[] challenge;
  private EncryptionKey challenged;

  protected DataProcessor getEncryptor(byte[] key) {
    return new Encryptor(key);
  }

  protected DataProcessor getDecryptor(byte[] key) {
    return new Decryptor(key);
  }

  protected byte[] stringToKey(String password) {
    return Encryptor.stringToKey(password);
  }

  public SecureDocument setData(byte[] bytes) {
    return setData(bytes, 0, bytes.length);
  }

  public SecureDocument setData(byte[] bytes, int start, int length) {
    data = Arrays.copyOfRange(bytes, start, start + length);
    return this;
  }

  public SecureDocument setEncryptor(DataProcessor encryptor) throws IOException {
    this.encryptor = encryptor;
    return this;
  }

  public SecureDocument setDecryptor(DataProcessor decryptor) throws IOException {
    this.decryptor = decryptor;
    return this;
  }

  public SecureDocument setPassword(String password) throws IOException {
    return setPassword(stringToKey(password));
  }

  public SecureDocument setPassword(byte[] key) throws IOException {
    return setEncryptor(getEncryptor(key)).setDecryptor(getDecryptor(key));
  }

  /** A sender gives the receiver's public key and its own private one; a receiver, its own private key and the sender's public one. */
  public SecureDocument setKeys(EncryptionKey forSessions, EncryptionKey forSignatures) {
    keyForSessions = forSessions;
    keyForSignatures = forSignatures;
    session = null;
    return this;
  }

  public boolean hasEncryptionParameters() {
    return encryptor != null || decryptor != null || keyForSessions != null || keyForSignatures != null;
  }

  public SecureDocument clearEncryption() {
    encryptor = null;
    decryptor = null;
    encryptedKey = null;
    return setKeys(null, null);
  }

  /** The next document has a new session key. */
  public SecureDocument changeEncryption() throws IOException {
    session = null;
    return this;
  }

  private static byte[] newSecret() {
    byte[] secret = new byte[SECRET_SIZE];
    new SecureRandom().nextBytes(secret);
    return secret;
  }

  private DataProcessor sendingSession() throws IOException {
    if (session == null || !isSessionOurs || (changeFrequency > 0 && usesOfSession >= changeFrequency)) {
      byte[] key = newSecret();
      encryptedKey = keyForSessions.encrypt(key, 0, key.length);
      session = getEncryptor(key);
      isSessionOurs = true;
      usesOfSession = 0;
    }
    usesOfSession++;
    return session;
  }

  public ByteArray encode(ByteArray destination) throws IOException, IllegalStateException {
    if (encryptor == null && keyForSessions == null && keyForSignatures == null) {
      throw new IllegalStateException("The document has no password, encryptor or key");
    }
    DataProcessor processor = encryptor != null || keyForSessions == null ? encryptor : sendingSession();
    signature =
      keyForSignatures == null ? null : new Signature(keyForSignatures, dontTimestampSignature ? null : new Time());
    byte[] body = data;
    if (processor != null) {
      body = Encryptor.encrypt(
        processor,
        null,
        data,
        0,
        data.length,
        dontUseCompression ? Encryptor.ENCRYPT_WITHOUT_COMPRESSION : 0,
        signature
      ).toBytes();
    } else {
      signature.sign(data, 0, data.length, null);
    }
    int status =
      (keyForSessions == null ? 0 : STATUS_HAS_ENCRYPTION_KEY) |
      (processor == null ? 0 : STATUS_DATA_IS_ENCRYPTED) |
      (signature == null ? 0 : STATUS_HAS_SIGNATURE);
    destination = destination == null ? new ByteArray() : destination.clear();
    encoder.encode(destination, new Wrapper().setInt(status));
    if (keyForSessions != null) encoder.encodeObject(destination, encryptor == null ? encryptedKey : null);
    encoder.encodeObject(destination, body);
    if (signature != null) encoder.encodeObject(destination, signature.signature);
    return destination;
  }

  private static StreamCorruptedException damaged() {
    return new StreamCorruptedException("The data is not a secure document");
  }

  /** Refuses objects before they are decoded, since the sender is not yet known. */
  private Wrapper[] parts(byte[] bytes) throws StreamCorruptedException {
    for (int at = 0; at < bytes.length; at += ByteEncoder.sizeOfData(bytes, at, bytes.length - at)) {
      if (bytes[at] == 'L' || bytes[at] == '[') throw damaged();
    }
    try {
      return encoder.decode(bytes, 0, bytes.length);
    } catch (ClassNotFoundException e) {
      throw damaged();
    }
  }

  private static byte[] bytesAt(Wrapper[] parts, int index, boolean mayBeNull) throws StreamCorruptedException {
    Object part = index < parts.length ? parts[index].toJavaWrapper() : null;
    if (part instanceof byte[] || (part == null && mayBeNull)) return (byte[]) part;
    throw damaged();
  }

  public int getStatus() throws StreamCorruptedException {
    return statusOf(parts(data));
  }

  private static int statusOf(Wrapper[] parts) throws StreamCorruptedException {
    if (parts.length == 0 || parts[0].getType() != Wrapper.INT) throw damaged();
    return parts[0].getInt();
  }

  private DataProcessor receivingSession(byte[] key) throws IOException {
    if (keyForSessions == null) throw new IOException("The document needs a private key");
    if (session == null || isSessionOurs || !Arrays.equals(key, encryptedKey)) {
      session = getDecryptor(keyForSessions.decrypt(key, 0, key.length));
      isSessionOurs = false;
      encryptedKey = key;
    }
    return session;
  }

  /** An unsigned document is accepted, as in the original, and leaves {@link #signature} null. */
  public ByteArray decode(ByteArray destination) throws IOException {
    Wrapper[] parts = parts(data);
    int status = statusOf(parts);
    int at = 1;
    byte[] key = (status & STATUS_HAS_ENCRYPTION_KEY) == 0 ? null : bytesAt(parts, at++, true);
    byte[] body = bytesAt(parts, at++, false);
    signature = null;
    DataProcessor processor = key == null ? decryptor : receivingSession(key);
    boolean verifies = (status & STATUS_HAS_SIGNATURE) != 0 && keyForSignatures != null;
    Signature claimed = verifies ? new Signature(bytesAt(parts, at, false), keyForSignatures) : null;
    if (destination == null) destination = new ByteArray();
    if ((status & STATUS_DATA_IS_ENCRYPTED) != 0) {
      if (processor == null) throw new IOException("The document needs a password or a decryptor");
      Decryptor.decrypt(processor, destination, body, 0, body.length, claimed);
    } else {
      Decryptor.verify(claimed, body, body.length);
      destination.copyFrom(body);
    }
    signature = claimed;
    return destination;
  }

  /** A challenge that only the holder of the matching private key can answer. */
  public byte[] makeAuthenticator(EncryptionKey publicKey) throws IOException {
    challenge = newSecret();
    challenged = publicKey;
    return publicKey.encrypt(challenge, 0, challenge.length);
  }

  /** Answers a challenge. */
  public byte[] authenticate(byte[] authenticator, EncryptionKey privateKey) throws IOException {
    byte[] secret = privateKey.decrypt(authenticator, 0, authenticator.length);
    byte[] key = newSecret();
    ByteArray answer = new ByteArray();
    encoder.encodeObject(answer, privateKey.encrypt(key, 0, key.length));
    encoder.encodeObject(
      answer,
      Encryptor.encrypt(
        getEncryptor(key),
        null,
        secret,
        0,
        secret.length,
        Encryptor.ENCRYPT_WITHOUT_COMPRESSION,
        null
      ).toBytes()
    );
    return answer.toBytes();
  }

  public boolean validateAuthenticator(byte[] answer) {
    if (challenge == null) return false;
    try {
      Wrapper[] parts = parts(answer);
      byte[] key = bytesAt(parts, 0, false);
      byte[] secret = bytesAt(parts, 1, false);
      DataProcessor processor = getDecryptor(challenged.decrypt(key, 0, key.length));
      return java.security.MessageDigest.isEqual(
        challenge,
        Decryptor.decrypt(processor, null, secret, 0, secret.length, null).toBytes()
      );
    } catch (IOException e) {
      return false;
    }
  }
}
