package java.util;

/** Reports a second listener on a source that allows one. */
public class TooManyListenersException extends Exception {

  public TooManyListenersException() {}

  public TooManyListenersException(String message) {
    super(message);
  }
}
