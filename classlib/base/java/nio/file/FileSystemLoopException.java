package java.nio.file;

/** A cycle of links met in a walk. */
public class FileSystemLoopException extends FileSystemException {

  public FileSystemLoopException(String file) {
    super(file);
  }
}
