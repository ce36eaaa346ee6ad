package java.nio.file;

import evemaker.internal.host.HostFiles;
import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.Set;

/** A file's status as its basic attributes. */
final class HostAttributes implements PosixFileAttributes {

  private final long[] status;

  HostAttributes(Path path, boolean followLinks) throws IOException {
    status = HostCalls.get(path, null, () -> HostFiles.readStatus(HostCalls.name(path), followLinks));
    if (status[HostFiles.KIND] == HostFiles.MISSING) throw new NoSuchFileException(path.toString());
  }

  public Set<PosixFilePermission> permissions() {
    Set<PosixFilePermission> permissions = EnumSet.allOf(PosixFilePermission.class);
    permissions.removeIf(each -> (mode() & (0400 >> each.ordinal())) == 0);
    return permissions;
  }

  int mode() {
    return (int) status[HostFiles.PERMISSIONS];
  }

  long userId() {
    return status[HostFiles.USER];
  }

  long groupId() {
    return status[HostFiles.GROUP];
  }

  public UserPrincipal owner() {
    return new HostAccount(HostAccount.USERS, userId());
  }

  public GroupPrincipal group() {
    return new HostAccount(HostAccount.GROUPS, groupId());
  }

  public FileTime lastModifiedTime() {
    return FileTime.fromMillis(status[HostFiles.MODIFIED]);
  }

  public FileTime lastAccessTime() {
    return FileTime.fromMillis(status[HostFiles.ACCESSED]);
  }

  public FileTime creationTime() {
    return FileTime.fromMillis(status[HostFiles.CREATED]);
  }

  public boolean isRegularFile() {
    return status[HostFiles.KIND] == HostFiles.FILE;
  }

  public boolean isDirectory() {
    return status[HostFiles.KIND] == HostFiles.DIRECTORY;
  }

  public boolean isSymbolicLink() {
    return status[HostFiles.KIND] == HostFiles.LINK;
  }

  public boolean isOther() {
    return status[HostFiles.KIND] == HostFiles.OTHER;
  }

  public long size() {
    return status[HostFiles.SIZE];
  }

  public Object fileKey() {
    return null;
  }
}
