package eve.io.block.secure;

import eve.io.DataProcessor;
import eve.io.block.BlockInputStream;
import eve.io.block.UnknownEncodingException;
import eve.security.EncryptionKey;
import eve.security.SecureDocument;
import eve.util.ByteArray;
import java.io.IOException;
import java.io.InputStream;

/** Reads what a {@link SecureBlockOutputStream} wrote. Once it has a password or keys, it refuses a block that was made without them. */
public class SecureBlockInputStream extends BlockInputStream {

  protected SecureDocument secureDocument;
  private boolean needsSignature;
  private boolean wasProtected;

  public SecureBlockInputStream(InputStream in) {
    super(in);
  }

  protected SecureDocument createSecureDocument() {
    return new SecureDocument();
  }

  protected synchronized SecureDocument getSecureDocument() {
    if (secureDocument == null) secureDocument = createSecureDocument();
    return secureDocument;
  }

  public synchronized void setDecryptor(String password) throws IOException {
    getSecureDocument().setPassword(password);
  }

  public synchronized void setDecryptor(DataProcessor decryptor) throws IOException {
    getSecureDocument().setDecryptor(decryptor);
  }

  /** The public key, which checks signatures, may be null. */
  public synchronized void setKeys(EncryptionKey ownPrivateKey, EncryptionKey sendersPublicKey) {
    getSecureDocument().setKeys(ownPrivateKey, sendersPublicKey);
    needsSignature = sendersPublicKey != null;
  }

  public ByteArray readBlock(ByteArray destination) throws IOException {
    wasProtected = false;
    ByteArray block = super.readBlock(destination);
    if (
      block == null || block.length == 0 || wasProtected || !getSecureDocument().hasEncryptionParameters()
    ) return block;
    throw new IOException(
      "A block arrived without the " + (needsSignature ? "signature" : "encryption") + " that this stream expects."
    );
  }

  protected synchronized void decrypt(byte[] bytes, int start, int count, ByteArray destination)
    throws UnknownEncodingException, IOException {
    if (!getSecureDocument().hasEncryptionParameters()) super.decrypt(bytes, start, count, destination);
    int status = secureDocument.setData(bytes, start, count).getStatus();
    secureDocument.decode(destination);
    wasProtected = needsSignature
      ? secureDocument.signature != null
      : (status & SecureDocument.STATUS_DATA_IS_ENCRYPTED) != 0;
  }
}
