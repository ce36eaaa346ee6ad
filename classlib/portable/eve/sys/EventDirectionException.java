package eve.sys;

/** An event that was sent the wrong way. */
public class EventDirectionException extends RuntimeException {

  public EventDirectionException() {}

  public EventDirectionException(String message) {
    super(message);
  }
}
