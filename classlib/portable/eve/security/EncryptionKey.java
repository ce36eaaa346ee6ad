package eve.security;

import java.io.IOException;

/** One key of a pair: what it encrypts, the other decrypts. */
public interface EncryptionKey {
  byte[] encrypt(byte[] data, int start, int length) throws IOException;

  byte[] decrypt(byte[] data, int start, int length) throws IOException;
}
