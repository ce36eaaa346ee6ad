package eve.sys;

/** The system could not supply a resource. */
public class SystemResourceException extends RuntimeException {

  public SystemResourceException() {}

  public SystemResourceException(String message) {
    super(message);
  }

  public SystemResourceException(String message, Throwable cause) {
    super(message, cause);
  }

  public SystemResourceException(Throwable cause) {
    super(cause);
  }
}
