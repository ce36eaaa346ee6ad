package java.lang;

/** Reports calls nested too deeply. */
public class StackOverflowError extends VirtualMachineError {

  public StackOverflowError() {}

  public StackOverflowError(String message) {
    super(message);
  }

  public StackOverflowError(String message, Throwable cause) {
    super(message, cause);
  }

  public StackOverflowError(Throwable cause) {
    super(cause);
  }
}
