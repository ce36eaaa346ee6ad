package java.util.jar;

import java.io.IOException;
import java.security.CodeSigner;
import java.security.cert.Certificate;
import java.util.zip.ZipEntry;

/** An entry of a jar. */
public class JarEntry extends ZipEntry {

  Attributes attributes;
  // The JDK's verifier sets these two by name.
  Certificate[] certs;
  CodeSigner[] signers;

  public JarEntry(String name) {
    super(name);
  }

  public JarEntry(ZipEntry entry) {
    super(entry);
  }

  public JarEntry(JarEntry entry) {
    super(entry);
    attributes = entry.attributes;
    certs = entry.certs;
    signers = entry.signers;
  }

  public Attributes getAttributes() throws IOException {
    return attributes;
  }

  public String getRealName() {
    return super.getName();
  }

  public Certificate[] getCertificates() {
    return certs == null ? null : certs.clone();
  }

  public CodeSigner[] getCodeSigners() {
    return signers == null ? null : signers.clone();
  }
}
