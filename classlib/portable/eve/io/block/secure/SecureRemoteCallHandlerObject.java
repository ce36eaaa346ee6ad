package eve.io.block.secure;

import eve.io.DataProcessor;
import eve.io.block.BlockInputStream;
import eve.io.block.BlockOutputStream;
import eve.io.block.RemoteCallHandlerObject;
import eve.security.EncryptionKey;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Remote calls over secure block streams. */
public class SecureRemoteCallHandlerObject extends RemoteCallHandlerObject {

  public SecureRemoteCallHandlerObject() {}

  public SecureRemoteCallHandlerObject(BlockInputStream in, BlockOutputStream out) {
    super(in, out);
  }

  /** The target, which may be null, is the default one. */
  public SecureRemoteCallHandlerObject(InputStream in, OutputStream out, Object target, Class type) {
    setStreams(in, out);
    if (target != null) addTarget(null, target, type);
  }

  public void setStreams(InputStream in, OutputStream out) {
    setStreams(new SecureBlockInputStream(in), new SecureBlockOutputStream(out));
  }

  public void setEncryption(String password) throws IOException {
    input().setDecryptor(password);
    output().setEncryptor(password);
  }

  public void setEncryption(DataProcessor decryptor, DataProcessor encryptor)
    throws IOException, IllegalStateException {
    input().setDecryptor(decryptor);
    output().setEncryptor(encryptor);
  }

  /** As in the original, blocks are encrypted and not signed. To have them signed, give the keys to the streams. */
  public void setKeys(EncryptionKey othersPublicKey, EncryptionKey ownPrivateKey) throws IOException {
    input().setKeys(ownPrivateKey, null);
    output().setKeys(othersPublicKey, null);
  }

  private SecureBlockInputStream input() {
    if (in instanceof SecureBlockInputStream) return (SecureBlockInputStream) in;
    throw new IllegalStateException("Encryption needs a SecureBlockInputStream.");
  }

  private SecureBlockOutputStream output() {
    if (out instanceof SecureBlockOutputStream) return (SecureBlockOutputStream) out;
    throw new IllegalStateException("Encryption needs a SecureBlockOutputStream.");
  }
}
