package eve.fx.print;

/** A document could not be printed. */
public class PrintingException extends RuntimeException {

  public PrintingException() {}

  public PrintingException(String message) {
    super(message);
  }

  public PrintingException(String message, Throwable cause) {
    super(message, cause);
  }

  public PrintingException(Throwable cause) {
    super(cause);
  }
}
