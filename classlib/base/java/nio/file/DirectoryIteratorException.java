package java.nio.file;

import java.io.IOException;
import java.util.ConcurrentModificationException;

/** Carries an IOException out of the iterator of a directory. */
public final class DirectoryIteratorException extends ConcurrentModificationException {

  public DirectoryIteratorException(IOException cause) {
    super(cause);
  }

  public IOException getCause() {
    return (IOException) super.getCause();
  }
}
