package java.nio.file;

/** A path was given to another provider than its own. */
public class ProviderMismatchException extends RuntimeException {

  private static final long serialVersionUID = 4990847485741612530L;

  public ProviderMismatchException() {}

  public ProviderMismatchException(String message) {
    super(message);
  }
}
