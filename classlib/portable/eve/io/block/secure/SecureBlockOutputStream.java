package eve.io.block.secure;

import eve.io.DataProcessor;
import eve.io.block.BlockOutputStream;
import eve.security.EncryptionKey;
import eve.security.SecureDocument;
import eve.util.ByteArray;
import java.io.IOException;
import java.io.OutputStream;

/** Sends each block as a {@link SecureDocument}, once it has a password or keys. */
public class SecureBlockOutputStream extends BlockOutputStream {

  protected SecureDocument secureDocument;

  public SecureBlockOutputStream(OutputStream out) {
    super(out);
  }

  protected SecureDocument createSecureDocument() {
    return new SecureDocument();
  }

  protected synchronized SecureDocument getSecureDocument() {
    if (secureDocument == null) secureDocument = createSecureDocument();
    return secureDocument;
  }

  public synchronized void setEncryptor(String password) throws IOException {
    getSecureDocument().setPassword(password);
  }

  public synchronized void setEncryptor(DataProcessor encryptor) throws IOException {
    getSecureDocument().setEncryptor(encryptor);
  }

  /** The private key, which signs, may be null. */
  public synchronized void setKeys(EncryptionKey receiversPublicKey, EncryptionKey ownPrivateKey) {
    getSecureDocument().setKeys(receiversPublicKey, ownPrivateKey);
  }

  public synchronized void setDontUseCompression(boolean dont) {
    getSecureDocument().dontUseCompression = dont;
  }

  /** The next block has a new session key. */
  public synchronized void changeEncryption() throws IOException {
    getSecureDocument().changeEncryption();
  }

  protected boolean encrypt(byte[] bytes, int start, int count, ByteArray destination) throws IOException {
    if (!getSecureDocument().hasEncryptionParameters()) return false;
    secureDocument.setData(count == 0 ? new byte[0] : bytes, count == 0 ? 0 : start, count).encode(destination);
    return true;
  }
}
