package eve.sys.unix;

/** There is no such user or group. */
public class UserNotFoundException extends Exception {

  public UserNotFoundException(String message) {
    super(message);
  }

  public UserNotFoundException(String message, Throwable cause) {
    super(message, cause);
  }
}
