package java.nio.file.attribute;

import java.util.Set;

/** A file's basic attributes, its owners and its permissions. */
public interface PosixFileAttributes extends BasicFileAttributes {
  Set<PosixFilePermission> permissions();
  UserPrincipal owner();
  GroupPrincipal group();
}
