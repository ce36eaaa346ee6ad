package eve.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;

/** A file's permissions as Eve's bits. */
final class FileModes implements FilePermissions {

  private static final boolean POSIX = java.io.File.separatorChar == '/';

  private FileModes() {}

  static int read(java.io.File file) throws IOException {
    if (file == null || !file.exists()) throw new FileNotFoundException(String.valueOf(file));
    if (!POSIX) return file.canWrite() ? 0 : FLAG_READONLY;
    int bits = 0;
    for (PosixFilePermission each : Files.getPosixFilePermissions(file.toPath())) bits |= OWNER_READ >> each.ordinal();
    return (bits & OWNER_WRITE) == 0 ? bits | FLAG_READONLY : bits;
  }

  static void change(java.io.File file, int on, int off) throws IOException {
    int bits = (read(file) & ~off) | on;
    if (POSIX) {
      Set<PosixFilePermission> permissions = EnumSet.allOf(PosixFilePermission.class);
      permissions.removeIf(each -> (bits & (OWNER_READ >> each.ordinal())) == 0);
      Files.setPosixFilePermissions(file.toPath(), permissions);
    }
    if (((on | off) & FLAG_READONLY) != 0) file.setWritable((off & FLAG_READONLY) != 0);
  }
}
