package eve.sys;

/** Reports a call from a thread that may not make it. */
public class InvalidThreadException extends RuntimeException {

  public InvalidThreadException() {}

  public InvalidThreadException(String message) {
    super(message);
  }

  public InvalidThreadException(String message, Throwable cause) {
    super(message, cause);
  }

  public InvalidThreadException(Throwable cause) {
    super(cause);
  }
}
