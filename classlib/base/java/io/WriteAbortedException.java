package java.io;

/** The writer of a stream of objects failed, and said so in the stream. */
public class WriteAbortedException extends ObjectStreamException {

  private static final long serialVersionUID = -3326426625597282442L;

  public Exception detail;

  public WriteAbortedException(String message, Exception detail) {
    super(message, null);
    this.detail = detail;
  }

  public String getMessage() {
    return detail == null ? super.getMessage() : super.getMessage() + "; " + detail;
  }

  public Throwable getCause() {
    return detail;
  }
}
