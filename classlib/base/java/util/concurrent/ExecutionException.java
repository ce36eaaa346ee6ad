package java.util.concurrent;

/** Reports a task that ended with an exception. */
public class ExecutionException extends Exception {

  public ExecutionException() {}

  public ExecutionException(String message) {
    super(message);
  }

  public ExecutionException(String message, Throwable cause) {
    super(message, cause);
  }

  public ExecutionException(Throwable cause) {
    super(cause);
  }
}
