package java.nio.channels;

/** An interrupt closed the channel. */
public class ClosedByInterruptException extends AsynchronousCloseException {

  private static final long serialVersionUID = -4488191543534286750L;

  public ClosedByInterruptException() {}
}
