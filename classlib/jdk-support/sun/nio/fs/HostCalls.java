package sun.nio.fs;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Calls the host, and turns its reasons for failing into this package's exceptions. */
final class HostCalls {

  private HostCalls() {}

  interface Query<T> {
    T get() throws IOException;
  }

  interface Action {
    void run() throws IOException;
  }

  /** Here the empty path means the working directory. */
  static String name(Path path) {
    String text = HostPath.from(path).toString();
    return text.isEmpty() ? "." : text;
  }

  static <T> T get(Path path, Path other, Query<T> query) throws IOException {
    try {
      return query.get();
    } catch (IOException e) {
      throw failure(path, other, e);
    }
  }

  static void run(Path path, Path other, Action action) throws IOException {
    get(path, other, () -> {
      action.run();
      return null;
    });
  }

  static IOException failure(Path path, Path otherPath, IOException cause) {
    String file = path.toString();
    String other = otherPath == null ? null : otherPath.toString();
    String reason = cause.getMessage();
    switch (reason) {
      case "No such file or directory":
        return new NoSuchFileException(file, other, null);
      case "File exists":
        return new FileAlreadyExistsException(file, other, null);
      case "Permission denied":
        return new AccessDeniedException(file, other, null);
      case "Directory not empty":
        return new DirectoryNotEmptyException(file);
      case "Too many levels of symbolic links":
        return new FileSystemException(file, other, reason + " or unable to access attributes of symbolic link");
      default:
        return new FileSystemException(file, other, reason);
    }
  }
}
