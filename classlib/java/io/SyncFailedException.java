package java.io;

/** Data that could not be forced to its device. */
public class SyncFailedException extends IOException {

  public SyncFailedException(String message) {
    super(message);
  }
}
