package eve.security;

import eve.io.DataProcessor;
import eve.io.Io;
import eve.util.ByteArray;
import eve.util.Utils;
import java.io.IOException;
import java.io.StreamCorruptedException;

/** Undoes an encryptor with the same key. */
public class Decryptor extends Encryptor {

  public Decryptor(String password) {
    this(stringToKey(password));
  }

  public Decryptor(byte[] key) {
    super(key);
    isDecryptor = true;
  }

  public byte[] decrypt(byte[] message, int start, int length) throws StreamCorruptedException {
    return decrypt(null, message, start, length, null).toBytes();
  }

  public ByteArray decrypt(ByteArray destination, byte[] message, int start, int length, Signature signature)
    throws StreamCorruptedException {
    return decrypt(this, destination, message, start, length, signature);
  }

  public static ByteArray decrypt(
    DataProcessor processor,
    ByteArray destination,
    byte[] message,
    int start,
    int length,
    Signature signature
  ) throws StreamCorruptedException {
    ByteArray plain = Io.processAll(processor, message, start, length);
    int at = plain == null || plain.length == 0 ? Integer.MAX_VALUE : LEAST_SALT + (plain.data[0] & 15) + 4;
    int size = plain == null || at > plain.length ? -1 : Utils.readInt(plain.data, at - 4, 4);
    if (size < 0 || size > plain.length - at) {
      throw new StreamCorruptedException("The key is wrong or the data is damaged");
    }
    verify(signature, plain.data, at + size);
    destination = destination == null ? new ByteArray() : destination.clear();
    try {
      if ((plain.data[0] & COMPRESSED) == COMPRESSED) Io.inflate(plain.data, at, size, destination);
      else destination.append(plain.data, at, size);
    } catch (IOException e) {
      throw new StreamCorruptedException(e.getMessage());
    }
    return destination;
  }

  static void verify(Signature signature, byte[] data, int length) throws StreamCorruptedException {
    if (signature != null && !signature.verify(data, 0, length, null)) throw new StreamCorruptedException(
      "The data does not match its signature"
    );
  }
}
