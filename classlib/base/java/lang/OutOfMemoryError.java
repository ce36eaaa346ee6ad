package java.lang;

/** Reports an allocation that cannot be met. */
public class OutOfMemoryError extends VirtualMachineError {

  public OutOfMemoryError() {}

  public OutOfMemoryError(String message) {
    super(message);
  }

  public OutOfMemoryError(String message, Throwable cause) {
    super(message, cause);
  }

  public OutOfMemoryError(Throwable cause) {
    super(cause);
  }
}
