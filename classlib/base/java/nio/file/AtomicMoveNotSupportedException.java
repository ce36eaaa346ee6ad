package java.nio.file;

/** A move that cannot be done in one step. */
public class AtomicMoveNotSupportedException extends FileSystemException {

  public AtomicMoveNotSupportedException(String file, String other, String reason) {
    super(file, other, reason);
  }
}
