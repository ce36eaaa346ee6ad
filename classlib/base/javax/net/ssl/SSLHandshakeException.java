package javax.net.ssl;

/** The two sides could not agree, or one does not trust the other. */
public class SSLHandshakeException extends SSLException {

  private static final long serialVersionUID = -5045881315018326890L;

  public SSLHandshakeException(String reason) {
    super(reason);
  }

  public SSLHandshakeException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
