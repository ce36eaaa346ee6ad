package eve.security;

import eve.io.DataProcessor;
import eve.io.Io;
import eve.util.ByteArray;
import eve.util.Utils;
import eve.util.mString;
import java.io.IOException;
import java.util.Arrays;

/** Blowfish with chained blocks, and Eve's salted message format on top of it. */
public class Encryptor implements DataProcessor {

  public static final int ENCRYPT_WITHOUT_COMPRESSION = 1;

  // A message is salt, a four-byte length, the data, and zeros up to a whole block. The low four bits of the first
  // byte give the size of the salt, and two of the high ones are both set when the data is compressed.
  static final int LEAST_SALT = 9;
  static final int COMPRESSED = 0x90;
  private static final int BLOCK = 8;

  protected static SHA1 digest;

  protected boolean isDecryptor;
  private final BlowfishCBC cipher;

  public Encryptor(String password) {
    this(stringToKey(password));
  }

  public Encryptor(byte[] key) {
    cipher = new BlowfishCBC(key);
  }

  public static synchronized byte[] stringToKey(String password) {
    if (digest == null) digest = new SHA1();
    return digest.digest(mString.toAscii(password));
  }

  public int getBlockSize() {
    return BLOCK;
  }

  public int getMaxBlockSize() {
    return 0;
  }

  protected void reset() {
    cipher.setCBCIV(0);
  }

  public void closeProcess() {
    reset();
  }

  /** Bytes beyond the last whole block come out as zeros, as in the original. */
  public ByteArray processBlock(byte[] source, int start, int length, boolean last, ByteArray destination) {
    byte[] out = new byte[length];
    if (isDecryptor) cipher.decrypt(source, start, out, 0, length);
    else cipher.encrypt(source, start, out, 0, length);
    if (last) reset();
    if (destination == null) destination = new ByteArray();
    destination.copyFrom(out);
    return destination;
  }

  public byte[] encrypt(byte[] plain, int start, int length) throws IOException {
    return encrypt(null, plain, start, length).toBytes();
  }

  public ByteArray encrypt(ByteArray destination, byte[] plain, int start, int length) throws IOException {
    return encrypt(destination, plain, start, length, ENCRYPT_WITHOUT_COMPRESSION, null);
  }

  public ByteArray encrypt(ByteArray destination, byte[] plain, int start, int length, int options, Signature signature)
    throws IOException {
    return encrypt(this, destination, plain, start, length, options, signature);
  }

  private static byte[] random(int count) {
    byte[] bytes = new byte[count];
    new java.security.SecureRandom().nextBytes(bytes);
    return bytes;
  }

  private static int wholeBlocks(int length, DataProcessor processor) {
    int block = Math.max(processor.getBlockSize(), 1);
    return ((length + block - 1) / block) * block;
  }

  public static ByteArray encrypt(
    DataProcessor processor,
    ByteArray destination,
    byte[] plain,
    int start,
    int length,
    int options,
    Signature signature
  ) throws IOException {
    boolean compress = (options & ENCRYPT_WITHOUT_COMPRESSION) == 0;
    ByteArray message = new ByteArray(random(LEAST_SALT + 15));
    message.data[0] = (byte) (compress ? message.data[0] | COMPRESSED : message.data[0] & 0x7f);
    int salt = LEAST_SALT + (message.data[0] & 15);
    message.setLength(salt);
    if (compress) Io.deflate(plain, start, length, message);
    else message.append(plain, start, length);
    message.insertInt(salt, message.length - salt, 4);
    if (signature != null) signature.sign(message.data, 0, message.length, null);
    return Io.processAll(
      processor,
      Arrays.copyOf(message.toBytes(), wholeBlocks(message.length, processor)),
      0,
      wholeBlocks(message.length, processor),
      destination
    );
  }

  private static int sumOfInts(byte[] bytes, int length) {
    int sum = 0;
    for (int at = 0; at + 4 <= length; at += 4) sum += Utils.readInt(bytes, at, 4);
    return sum;
  }

  /** Encrypts random ints that add up to -1. */
  public static ByteArray makeEncryptorTest(DataProcessor encryptor, int leastSize, ByteArray destination)
    throws IOException {
    byte[] test = random(wholeBlocks(((Math.max(leastSize, BLOCK) + 3) / 4) * 4, encryptor));
    Utils.writeInt(~sumOfInts(test, test.length - 4), test, test.length - 4, 4);
    return Io.processAll(encryptor, test, 0, test.length, destination);
  }

  public static boolean testDecryptor(DataProcessor decryptor, byte[] test, int start, int length) {
    ByteArray plain = Io.processAll(decryptor, test, start, length);
    return plain != null && sumOfInts(plain.data, plain.length) == -1;
  }
}
