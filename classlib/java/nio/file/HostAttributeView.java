package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/** The basic and POSIX views of a file of the host. */
final class HostAttributeView implements PosixFileAttributeView {

  private final Path path;
  private final boolean followLinks;

  HostAttributeView(Path path, boolean followLinks) {
    this.path = path;
    this.followLinks = followLinks;
  }

  public String name() {
    return "posix";
  }

  public PosixFileAttributes readAttributes() throws IOException {
    return new HostAttributes(path, followLinks);
  }

  public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
    if (modified != null) Files.setLastModifiedTime(path, modified);
  }

  public void setPermissions(Set<PosixFilePermission> permissions) throws IOException {
    Files.setPosixFilePermissions(path, permissions);
  }

  Object get(String attribute) throws IOException {
    PosixFileAttributes all = readAttributes();
    String name = attribute.substring(attribute.indexOf(':') + 1);
    switch (name) {
      case "size":
        return all.size();
      case "lastModifiedTime":
        return all.lastModifiedTime();
      case "lastAccessTime":
        return all.lastAccessTime();
      case "creationTime":
        return all.creationTime();
      case "isRegularFile":
        return all.isRegularFile();
      case "isDirectory":
        return all.isDirectory();
      case "isSymbolicLink":
        return all.isSymbolicLink();
      case "isOther":
        return all.isOther();
      case "permissions":
        return all.permissions();
      default:
        throw new IllegalArgumentException("'" + name + "' not recognized");
    }
  }
}
