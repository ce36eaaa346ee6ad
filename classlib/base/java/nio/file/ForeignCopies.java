package java.nio.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Copies and moves between the file systems of two providers. */
final class ForeignCopies {

  private ForeignCopies() {}

  static void copy(Path source, Path target, CopyOption... options) throws IOException {
    List<CopyOption> given = Arrays.asList(options);
    for (CopyOption option : given) {
      boolean isKnown = Objects.requireNonNull(option) instanceof StandardCopyOption || option instanceof LinkOption;
      if (!isKnown || option == StandardCopyOption.ATOMIC_MOVE) {
        throw new UnsupportedOperationException("'" + option + "' is not a recognized copy option");
      }
    }
    LinkOption[] links = given.contains(LinkOption.NOFOLLOW_LINKS) ? LinkOption.values() : new LinkOption[0];
    BasicFileAttributes attributes = Files.readAttributes(source, BasicFileAttributes.class, links);
    if (attributes.isSymbolicLink()) throw new IOException("Copying of symbolic links not supported");
    if (given.contains(StandardCopyOption.REPLACE_EXISTING)) Files.deleteIfExists(target);
    else if (Files.exists(target)) throw new FileAlreadyExistsException(target.toString());
    if (attributes.isDirectory()) {
      Files.createDirectory(target);
    } else {
      try (InputStream in = Files.newInputStream(source)) {
        Files.copy(in, target);
      }
    }
    if (given.contains(StandardCopyOption.COPY_ATTRIBUTES)) {
      Files.getFileAttributeView(target, BasicFileAttributeView.class).setTimes(
        attributes.lastModifiedTime(),
        attributes.lastAccessTime(),
        attributes.creationTime()
      );
    }
  }

  static void move(Path source, Path target, CopyOption... options) throws IOException {
    List<CopyOption> all = new ArrayList<>(Arrays.asList(options));
    if (all.contains(StandardCopyOption.ATOMIC_MOVE)) {
      throw new AtomicMoveNotSupportedException(null, null, "Atomic move between providers is not supported");
    }
    all.add(LinkOption.NOFOLLOW_LINKS);
    all.add(StandardCopyOption.COPY_ATTRIBUTES);
    copy(source, target, all.toArray(new CopyOption[0]));
    Files.delete(source);
  }
}
