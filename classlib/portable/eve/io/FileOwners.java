package eve.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.UserPrincipalLookupService;

/** The user and the group that a file belongs to. */
final class FileOwners {

  private FileOwners() {}

  private static PosixFileAttributeView view(java.io.File file) {
    return file == null ? null : Files.getFileAttributeView(file.toPath(), PosixFileAttributeView.class);
  }

  static String read(java.io.File file, boolean group) {
    try {
      PosixFileAttributes attributes = view(file) == null ? null : view(file).readAttributes();
      return attributes == null ? null : (group ? attributes.group() : attributes.owner()).getName();
    } catch (IOException | UnsupportedOperationException e) {
      return null;
    }
  }

  static boolean change(java.io.File file, String user, String group) throws IOException {
    try {
      if (view(file) == null) return false;
      UserPrincipalLookupService names = file.toPath().getFileSystem().getUserPrincipalLookupService();
      if (user != null) view(file).setOwner(names.lookupPrincipalByName(user));
      if (group != null) view(file).setGroup(names.lookupPrincipalByGroupName(group));
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }
}
