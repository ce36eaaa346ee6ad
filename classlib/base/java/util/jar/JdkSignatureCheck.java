package java.util.jar;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sun.security.util.ManifestEntryVerifier;

/** Drives the JDK's verifier. */
final class JdkSignatureCheck extends SignatureCheck {

  static {
    maker = JdkSignatureCheck::new;
  }

  private final JarVerifier verifier;
  private final String manifestName;
  private final Manifest manifest;
  private final Map<String, JarEntry> judged = new ConcurrentHashMap<>();

  private JdkSignatureCheck(String manifestName, byte[] manifestBytes, Manifest manifest) {
    verifier = new JarVerifier(manifestName, manifestBytes);
    this.manifestName = manifestName;
    this.manifest = manifest;
  }

  InputStream checked(JarEntry entry, InputStream bytes) throws IOException {
    ManifestEntryVerifier digests = new ManifestEntryVerifier(manifest, manifestName);
    verifier.beginEntry(entry, digests);
    return new InputStream() {
      private long left = entry.getSize();
      private boolean isJudged;

      public int read() throws IOException {
        byte[] single = new byte[1];
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
      }

      public int read(byte[] into, int offset, int length) throws IOException {
        // Nothing beyond the stated size would be checked, so nothing beyond it is given.
        if (isJudged) return -1;
        int count = bytes.read(into, offset, left > 0 ? (int) Math.min(length, left) : length);
        if (count > 0) verifier.update(count, into, offset, length, digests);
        if (count > 0 && left > 0) left -= count;
        if (count < 0 || left == 0) judge();
        return count;
      }

      private void judge() throws IOException {
        if (isJudged) return;
        isJudged = true;
        verifier.update(-1, null, 0, 0, digests);
        judged.put(entry.getName(), entry);
      }

      public int available() throws IOException {
        return bytes.available();
      }

      public void close() throws IOException {
        bytes.close();
      }
    };
  }

  void recall(JarEntry entry) {
    JarEntry read = judged.get(entry.getRealName());
    if (read == null) return;
    entry.signers = read.signers;
    entry.certs = read.certs;
  }
}
