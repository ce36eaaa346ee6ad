package java.io;

/** Data that could not be forced to its device. */
public class SyncFailedException extends IOException {

  public SyncFailedException(String message) {
    super(message);
  }

  public SyncFailedException() {}

  /** This and the next constructor are from Eve's library. */
  public SyncFailedException(String message, Throwable cause) {
    super(message, cause);
  }

  public SyncFailedException(Throwable cause) {
    super(cause);
  }
}
