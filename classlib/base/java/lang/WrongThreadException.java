package java.lang;

/** Something was used by a thread other than the one that it is confined to. */
public final class WrongThreadException extends RuntimeException {

  public WrongThreadException() {}

  public WrongThreadException(String message) {
    super(message);
  }

  public WrongThreadException(String message, Throwable cause) {
    super(message, cause);
  }

  public WrongThreadException(Throwable cause) {
    super(cause);
  }
}
