package eve.sys;

/** A handle stopped before the awaited flags were set. */
public class HandleStoppedException extends Exception {

  public HandleStoppedException() {}

  public HandleStoppedException(String message) {
    super(message);
  }
}
