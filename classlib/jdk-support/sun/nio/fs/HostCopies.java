package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import java.io.FileOpening;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Copies and moves within the host's files. */
final class HostCopies {

  private static final HostProvider FILES = HostProvider.INSTANCE;

  private HostCopies() {}

  private static boolean has(CopyOption[] options, CopyOption wanted) {
    for (CopyOption option : options) if (option == wanted) return true;
    return false;
  }

  private static void check(CopyOption[] options, CopyOption refused) {
    for (CopyOption option : options) {
      boolean isKnown = Objects.requireNonNull(option) instanceof StandardCopyOption || option instanceof LinkOption;
      if (!isKnown || option == refused) throw new UnsupportedOperationException("Unsupported copy option: " + option);
    }
  }

  /** False if the target is the source itself. */
  private static boolean vacate(Path source, HostAttributes from, Path target, CopyOption[] options)
    throws IOException {
    HostAttributes to = new HostAttributes(HostFiles.status(HostCalls.name(target), false));
    if (to.status[HostFiles.KIND] == HostFiles.MISSING) return true;
    boolean isSame =
      from.fileKey() != null
        ? from.fileKey().equals(to.fileKey())
        : source.equals(target) || (!from.isSymbolicLink() && !to.isSymbolicLink() && FILES.isSameFile(source, target));
    if (isSame) return false;
    if (!has(options, StandardCopyOption.REPLACE_EXISTING)) throw new FileAlreadyExistsException(target.toString());
    FILES.delete(target);
    return true;
  }

  static void copy(Path source, Path target, CopyOption... options) throws IOException {
    check(options, StandardCopyOption.ATOMIC_MOVE);
    HostAttributes from = new HostAttributes(HostAttributes.statusOf(source, !has(options, LinkOption.NOFOLLOW_LINKS)));
    if (!vacate(source, from, target, options)) return;
    if (from.isSymbolicLink()) {
      FILES.createSymbolicLink(target, FILES.readSymbolicLink(source));
      return;
    }
    int mode = (int) from.status[HostFiles.MODE] & 07777;
    if (from.isDirectory()) {
      HostCalls.run(target, null, () -> HostFiles.makeDirectory(HostCalls.name(target), mode));
    } else {
      FileOpening creation = new FileOpening(
        HostCalls.name(target),
        StreamOptions.forOutput(new OpenOption[] { StandardOpenOption.CREATE_NEW }),
        mode
      );
      try (
        InputStream in = FILES.newInputStream(source);
        OutputStream out = HostCalls.get(target, null, creation::output)
      ) {
        in.transferTo(out);
      }
    }
    if (!has(options, StandardCopyOption.COPY_ATTRIBUTES)) return;
    HostView copy = new HostView(target, true, "posix");
    copy.setTimes(from.lastModifiedTime(), from.lastAccessTime(), null);
    try {
      copy.setOwners((int) from.status[HostFiles.USER], (int) from.status[HostFiles.GROUP]);
      copy.setMode(mode);
    } catch (FileSystemException notPermitted) {
      // Only the superuser gives files away, and another's file must not lend its set-user-id bit.
      copy.setMode(mode & 0777);
    }
  }

  static void move(Path source, Path target, CopyOption... options) throws IOException {
    check(options, StandardCopyOption.COPY_ATTRIBUTES);
    boolean atomic = has(options, StandardCopyOption.ATOMIC_MOVE);
    if (!atomic && !vacate(source, new HostAttributes(HostAttributes.statusOf(source, false)), target, options)) return;
    try {
      HostCalls.run(source, target, () -> HostFiles.rename(HostCalls.name(source), HostCalls.name(target)));
    } catch (FileSystemException e) {
      if (!"Invalid cross-device link".equals(e.getReason())) throw e;
      if (atomic) throw new AtomicMoveNotSupportedException(e.getFile(), e.getOtherFile(), e.getReason());
      String name = HostCalls.name(source);
      if (HostFiles.kind(name, false) == HostFiles.DIRECTORY && HostFiles.list(name).length > 0) {
        throw new DirectoryNotEmptyException(source.toString());
      }
      copy(source, target, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      FILES.delete(source);
    }
  }
}
