package sun.nio.fs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.security.SecureRandom;

/** Makes empty files and folders in any file system. A private one of the host's is its owner's alone from the start. */
public final class NewFiles {

  private NewFiles() {}

  public static Path file(Path path, FileAttribute<?>[] attributes, boolean isPrivate) throws IOException {
    if (path instanceof HostPath) {
      HostProvider.INSTANCE.createFile(path, attributes, isPrivate ? 0600 : 0666);
    } else {
      Files.newOutputStream(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE).close();
      for (FileAttribute<?> each : attributes) Files.setAttribute(path, each.name(), each.value());
    }
    return path;
  }

  /** A null suffix makes a folder. */
  public static Path temporary(Path folder, String prefix, String suffix, FileAttribute<?>[] attributes)
    throws IOException {
    String text =
      (prefix == null ? "" : prefix) + (new SecureRandom().nextLong() >>> 1) + (suffix == null ? "" : suffix);
    Path name = folder.getFileSystem().getPath(text);
    if (name.getParent() != null) throw new IllegalArgumentException("Invalid prefix or suffix");
    Path path = folder.resolve(name);
    if (suffix != null) return file(path, attributes, true);
    if (path instanceof HostPath) HostProvider.INSTANCE.createDirectory(path, attributes, 0700);
    else Files.createDirectory(path, attributes);
    return path;
  }
}
