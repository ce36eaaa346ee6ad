package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A file's status as its attributes. */
class HostAttributes implements PosixFileAttributes {

  final long[] status;

  HostAttributes(long[] status) {
    this.status = status;
  }

  static long[] statusOf(Path path, boolean followLinks) throws IOException {
    long[] status;
    try {
      status = HostFiles.readStatus(HostCalls.name(path), followLinks);
    } catch (IOException e) {
      throw HostCalls.failure(path, null, e);
    }
    if (status[HostFiles.KIND] == HostFiles.MISSING) throw new NoSuchFileException(path.toString());
    return status;
  }

  static int bitsOf(Object permissions) {
    int bits = 0;
    for (Object each : (Set<?>) permissions) bits |= 0400 >> ((PosixFilePermission) each).ordinal();
    return bits;
  }

  public Set<PosixFilePermission> permissions() {
    Set<PosixFilePermission> permissions = new LinkedHashSet<>();
    for (PosixFilePermission each : PosixFilePermission.values()) {
      if ((status[HostFiles.MODE] & (0400 >> each.ordinal())) != 0) permissions.add(each);
    }
    return permissions;
  }

  public UserPrincipal owner() {
    return new HostAccount((int) status[HostFiles.USER]);
  }

  public GroupPrincipal group() {
    return new HostAccount.Group((int) status[HostFiles.GROUP]);
  }

  FileTime time(int which) {
    return FileTime.from(status[which], TimeUnit.MICROSECONDS);
  }

  public FileTime lastModifiedTime() {
    return time(HostFiles.MODIFIED);
  }

  public FileTime lastAccessTime() {
    return time(HostFiles.ACCESSED);
  }

  public FileTime creationTime() {
    return time(HostFiles.CREATED);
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
    // Windows' numbers are too long to arrive whole.
    if (status[HostFiles.INODE] == 0 || HostFileSystem.IS_WINDOWS) return null;
    return "(dev=" + Long.toHexString(status[HostFiles.DEVICE]) + ",ino=" + status[HostFiles.INODE] + ")";
  }
}
