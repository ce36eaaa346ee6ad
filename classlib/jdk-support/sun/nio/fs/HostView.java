package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The basic, owner and POSIX views of a file of the host. */
class HostView implements PosixFileAttributeView {

  final Path path;
  final boolean followLinks;
  private final String name;

  HostView(Path path, boolean followLinks, String name) {
    this.path = path;
    this.followLinks = followLinks;
    this.name = name;
  }

  public String name() {
    return name;
  }

  public HostAttributes readAttributes() throws IOException {
    return new HostAttributes(HostAttributes.statusOf(path, followLinks));
  }

  /** As with Java on Linux, the time of creation stays. */
  public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
    if (modified == null && accessed == null) return;
    long[] now = HostAttributes.statusOf(path, followLinks);
    long modification = modified == null ? now[HostFiles.MODIFIED] : modified.to(TimeUnit.MICROSECONDS);
    long access = accessed == null ? now[HostFiles.ACCESSED] : accessed.to(TimeUnit.MICROSECONDS);
    HostCalls.run(path, null, () -> HostFiles.setTimes(HostCalls.name(path), modification, access, followLinks));
  }

  public void setPermissions(Set<PosixFilePermission> permissions) throws IOException {
    setMode(HostAttributes.bitsOf(permissions));
  }

  void setMode(int bits) throws IOException {
    if (!followLinks && readAttributes().isSymbolicLink()) {
      throw new FileSystemException(
        path.toString(),
        null,
        "Too many levels of symbolic links or unable to access attributes of symbolic link"
      );
    }
    HostCalls.run(path, null, () -> HostFiles.setPermissions(HostCalls.name(path), bits));
  }

  public UserPrincipal getOwner() throws IOException {
    return readAttributes().owner();
  }

  public void setOwner(UserPrincipal owner) throws IOException {
    if (owner instanceof HostAccount.Group) throw new IOException("'owner' parameter can't be a group");
    setOwners(idOf(owner), -1);
  }

  public void setGroup(GroupPrincipal group) throws IOException {
    setOwners(-1, idOf(group));
  }

  private static int idOf(UserPrincipal account) {
    if (!(Objects.requireNonNull(account) instanceof HostAccount)) throw new ProviderMismatchException();
    return ((HostAccount) account).id;
  }

  void setOwners(int user, int group) throws IOException {
    HostCalls.run(path, null, () -> HostFiles.setOwners(HostCalls.name(path), user, group, followLinks));
  }
}
