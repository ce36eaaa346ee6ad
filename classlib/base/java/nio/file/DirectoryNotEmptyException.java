package java.nio.file;

/** A directory that still has entries. */
public class DirectoryNotEmptyException extends FileSystemException {

  public DirectoryNotEmptyException(String file) {
    super(file);
  }
}
