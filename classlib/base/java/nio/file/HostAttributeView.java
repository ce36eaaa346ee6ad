package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.HashMap;
import java.util.Map;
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

  public HostAttributes readAttributes() throws IOException {
    return new HostAttributes(path, followLinks);
  }

  public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
    if (modified != null) Files.setLastModifiedTime(path, modified);
  }

  public void setPermissions(Set<PosixFilePermission> permissions) throws IOException {
    Files.setPosixFilePermissions(path, permissions);
  }

  public UserPrincipal getOwner() throws IOException {
    return readAttributes().owner();
  }

  /** Takes names such as {@code size,isDirectory} or {@code posix:*}. */
  Map<String, Object> get(String attributes) throws IOException {
    int colon = attributes.indexOf(':');
    String offered = namesOf(colon < 0 ? "basic" : attributes.substring(0, colon));
    String names = attributes.substring(colon + 1);
    HostAttributes all = readAttributes();
    Map<String, Object> values = new HashMap<>();
    for (String name : names.replace("*", offered).split(",")) values.put(name, valueOf(all, name));
    return values;
  }

  private static String namesOf(String view) {
    switch (view) {
      case "basic":
        return (
          "size,lastModifiedTime,lastAccessTime,creationTime,fileKey," +
          "isRegularFile,isDirectory,isSymbolicLink,isOther"
        );
      case "owner":
        return "owner";
      case "posix":
        return namesOf("basic") + ",permissions,owner,group";
      case "unix":
        return namesOf("posix") + ",uid,gid";
      default:
        throw new UnsupportedOperationException("View '" + view + "' not available");
    }
  }

  private static Object valueOf(HostAttributes all, String name) {
    switch (name) {
      case "fileKey":
        return all.fileKey();
      case "owner":
        return all.owner();
      case "group":
        return all.group();
      case "uid":
        return (int) all.userId();
      case "gid":
        return (int) all.groupId();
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
