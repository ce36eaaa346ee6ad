package eve.sys;

/** A remote method could not be called, or failed in a way that it does not declare. */
public class RemoteMethodException extends RuntimeException {

  public RemoteMethodException(String message) {
    super(message);
  }

  public RemoteMethodException(String message, Throwable cause) {
    super(message, cause);
  }

  public RemoteMethodException(Throwable cause) {
    super(null, cause);
  }

  public Throwable getException() {
    return getCause();
  }
}
