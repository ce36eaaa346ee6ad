package java.nio.file;

/** A file where a directory is needed. */
public class NotDirectoryException extends FileSystemException {

  public NotDirectoryException(String file) {
    super(file);
  }
}
