package java.io;

/** A file that cannot be opened. */
public class FileNotFoundException extends IOException {

  public FileNotFoundException() {}

  public FileNotFoundException(String message) {
    super(message);
  }

  /** This and the next constructor are from Eve's library. */
  public FileNotFoundException(String message, Throwable cause) {
    super(message, cause);
  }

  public FileNotFoundException(Throwable cause) {
    super(cause);
  }
}
