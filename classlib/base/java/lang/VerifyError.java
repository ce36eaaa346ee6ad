package java.lang;

/** Reports bytecode that breaks the rules of the machine. */
public class VerifyError extends LinkageError {

  public VerifyError() {}

  public VerifyError(String message) {
    super(message);
  }
}
