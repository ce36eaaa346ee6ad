package java.util.jar;

import evemaker.internal.Separable;
import java.io.IOException;
import java.io.InputStream;

/** Checks the entries of a signed jar as they are read. It needs the security providers, which not every target carries. */
abstract class SignatureCheck {

  interface Maker {
    SignatureCheck make(String manifestName, byte[] manifestBytes, Manifest manifest);
  }

  /** Set by JdkSignatureCheck. */
  static Maker maker;

  /** Null in a target that was built without the check. */
  static SignatureCheck of(String manifestName, byte[] manifestBytes, Manifest manifest) {
    if (maker == null) Separable.initialize("java.util.jar", "JdkSignatureCheck");
    return maker == null ? null : maker.make(manifestName, manifestBytes, manifest);
  }

  static boolean isSignatureFile(String name) {
    if (!name.regionMatches(true, 0, "META-INF/", 0, 9) || name.indexOf('/', 9) >= 0) return false;
    String ending = name.substring(name.lastIndexOf('.') + 1).toUpperCase();
    return ending.equals("SF") || ending.equals("RSA") || ending.equals("DSA") || ending.equals("EC");
  }

  /** Passes an entry's bytes on. At their end it throws SecurityException, or gives the entry its signers. */
  abstract InputStream checked(JarEntry entry, InputStream bytes) throws IOException;

  /** Gives the entry its signers, if it has been read to its end before. */
  abstract void recall(JarEntry entry);
}
