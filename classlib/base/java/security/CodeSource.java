package java.security;

import java.io.Serializable;
import java.net.URL;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The place that a class was loaded from, and who signed it. */
public class CodeSource implements Serializable {

  private final URL location;
  // Held as objects, so that a program that only asks for the place carries none of their classes.
  private Object[] certificates;
  private Object[] signers;

  public CodeSource(URL location) {
    this.location = location;
  }

  public CodeSource(URL location, Certificate[] certificates) {
    this(location);
    if (certificates != null) this.certificates = certificates.clone();
  }

  public CodeSource(URL location, CodeSigner[] signers) {
    this(location);
    if (signers != null) this.signers = signers.clone();
  }

  public final URL getLocation() {
    return location;
  }

  public final Certificate[] getCertificates() {
    if (certificates != null) return (Certificate[]) certificates.clone();
    if (signers == null) return null;
    List<Certificate> all = new ArrayList<>();
    for (Object signer : signers) all.addAll(((CodeSigner) signer).getSignerCertPath().getCertificates());
    return all.toArray(new Certificate[0]);
  }

  public final CodeSigner[] getCodeSigners() {
    return signers == null ? null : (CodeSigner[]) signers.clone();
  }

  /** For the JDK's class loaders and policy. */
  String getLocationNoFragString() {
    return location == null ? null : location.toString().split("#")[0];
  }

  public boolean implies(CodeSource other) {
    if (other == null) return false;
    Certificate[] needed = getCertificates();
    Certificate[] had = other.getCertificates();
    if (
      needed != null && !Arrays.asList(had == null ? new Object[0] : had).containsAll(Arrays.asList(needed))
    ) return false;
    if (location == null) return true;
    if (other.location == null) return false;
    String ours = getLocationNoFragString();
    String theirs = other.getLocationNoFragString();
    String folder = ours.substring(0, ours.lastIndexOf('/') + 1);
    if (ours.endsWith("/-")) return theirs.startsWith(folder);
    if (ours.endsWith("/*")) return theirs.startsWith(folder) && theirs.indexOf('/', folder.length()) < 0;
    return theirs.equals(ours) || theirs.equals(ours + "/");
  }

  public boolean equals(Object other) {
    if (!(other instanceof CodeSource)) return false;
    CodeSource that = (CodeSource) other;
    return (
      Objects.equals(location, that.location) &&
      Arrays.equals(certificates, that.certificates) &&
      Arrays.equals(signers, that.signers)
    );
  }

  public int hashCode() {
    return Objects.hashCode(location);
  }

  public String toString() {
    Object[] vouchers = certificates != null ? certificates : signers;
    StringBuilder text = new StringBuilder("(").append(location);
    if (vouchers == null || vouchers.length == 0) return text + " <no signer certificates>)";
    for (Object each : vouchers) text.append(' ').append(each);
    return text + ")";
  }
}
