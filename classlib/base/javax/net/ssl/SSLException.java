package javax.net.ssl;

import java.io.IOException;

/** A failure of TLS. */
public class SSLException extends IOException {

  private static final long serialVersionUID = 4511006460650708967L;

  public SSLException(String reason) {
    super(reason);
  }

  public SSLException(String reason, Throwable cause) {
    super(reason, cause);
  }

  public SSLException(Throwable cause) {
    super(cause);
  }
}
