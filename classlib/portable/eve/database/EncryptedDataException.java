package eve.database;

import java.io.IOException;

/** An encrypted record, and no key. */
public class EncryptedDataException extends IOException {

  public EncryptedDataException() {
    super("The record is encrypted, and no decryptor was given");
  }
}
