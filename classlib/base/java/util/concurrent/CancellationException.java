package java.util.concurrent;

/** Reports a task that was cancelled. */
public class CancellationException extends IllegalStateException {

  public CancellationException() {}

  public CancellationException(String message) {
    super(message);
  }
}
