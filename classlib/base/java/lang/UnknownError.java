package java.lang;

/** Reports a serious fault of no known kind. */
public class UnknownError extends VirtualMachineError {

  public UnknownError() {}

  public UnknownError(String message) {
    super(message);
  }
}
