package java.nio.file;

import java.io.IOException;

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
    return path.toString().isEmpty() ? "." : path.toString();
  }

  static <T> T get(Path path, Path other, Query<T> query) throws IOException {
    try {
      return query.get();
    } catch (IOException e) {
      throw translate(path.toString(), other == null ? null : other.toString(), e.getMessage());
    }
  }

  static void run(Path path, Path other, Action action) throws IOException {
    get(path, other, () -> {
      action.run();
      return null;
    });
  }

  private static IOException translate(String file, String other, String reason) {
    switch (reason) {
      case "No such file or directory":
        return new NoSuchFileException(file, other, null);
      case "File exists":
        return new FileAlreadyExistsException(file, other, null);
      case "Permission denied":
        return new AccessDeniedException(file, other, null);
      case "Directory not empty":
        return new DirectoryNotEmptyException(file);
      default:
        return new FileSystemException(file, other, reason);
    }
  }
}
