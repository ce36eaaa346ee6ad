package java.nio.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiPredicate;

/** A depth-first walk of a directory tree, one step at a time. */
final class TreeWalk implements Closeable {

  private static final LinkOption[] FOLLOWING = {};
  private static final LinkOption[] NOT_FOLLOWING = { LinkOption.NOFOLLOW_LINKS };

  private final boolean followLinks;
  private final int maxDepth;
  private final List<Folder> open = new ArrayList<>();
  private Path start;

  // What the last step came to.
  private Path path;
  private BasicFileAttributes attributes;
  private IOException failure;
  private boolean isEntering;
  private boolean isLeaving;

  private static final class Folder {

    Path path;
    Object key;
    DirectoryStream<Path> stream;
    Iterator<Path> entries;
    boolean skipsRest;
  }

  TreeWalk(Path start, int maxDepth, boolean followLinks) {
    if (maxDepth < 0) throw new IllegalArgumentException("'maxDepth' is negative");
    this.start = Objects.requireNonNull(start);
    this.maxDepth = maxDepth;
    this.followLinks = followLinks;
  }

  private boolean step() {
    attributes = null;
    failure = null;
    isEntering = isLeaving = false;
    try {
      if (start != null) {
        path = start;
        start = null;
        arrive();
        return true;
      }
      if (open.isEmpty()) return false;
      Folder folder = open.get(open.size() - 1);
      try {
        isLeaving = folder.skipsRest || !folder.entries.hasNext();
      } catch (DirectoryIteratorException e) {
        isLeaving = true;
        failure = e.getCause();
      }
      path = isLeaving ? folder.path : folder.entries.next();
      if (isLeaving) leave();
      else arrive();
    } catch (IOException e) {
      failure = e;
    }
    return true;
  }

  private void arrive() throws IOException {
    boolean follows = followLinks && Files.exists(path);
    attributes = Files.readAttributes(path, BasicFileAttributes.class, follows ? FOLLOWING : NOT_FOLLOWING);
    if (!attributes.isDirectory() || open.size() >= maxDepth) return;
    Folder folder = new Folder();
    folder.path = path;
    if (followLinks) {
      folder.key = attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath();
      for (Folder above : open) if (above.key.equals(folder.key)) throw new FileSystemLoopException(path.toString());
    }
    folder.stream = Files.newDirectoryStream(path);
    folder.entries = folder.stream.iterator();
    open.add(folder);
    isEntering = true;
  }

  private void leave() throws IOException {
    open.remove(open.size() - 1).stream.close();
  }

  public void close() throws IOException {
    while (!open.isEmpty()) leave();
  }

  void visit(FileVisitor<? super Path> visitor) throws IOException {
    while (step()) {
      FileVisitResult result;
      if (isLeaving) result = visitor.postVisitDirectory(path, failure);
      else if (failure != null) result = visitor.visitFileFailed(path, failure);
      else result = isEntering ? visitor.preVisitDirectory(path, attributes) : visitor.visitFile(path, attributes);
      if (Objects.requireNonNull(result) == FileVisitResult.TERMINATE) return;
      if (isEntering && result != FileVisitResult.CONTINUE) leave();
      if (result == FileVisitResult.SKIP_SIBLINGS && !isLeaving && !open.isEmpty()) open
        .get(open.size() - 1)
        .skipsRest = true;
    }
  }

  /** Fails at once if the start cannot be read. */
  Iterator<Path> matching(BiPredicate<Path, BasicFileAttributes> matcher) throws IOException {
    step();
    if (failure != null) throw failure;
    return new Iterator<Path>() {
      private boolean isUsed;
      private boolean isFound;

      public boolean hasNext() {
        while (!isFound && (!isUsed || step())) {
          isUsed = true;
          if (failure != null) throw new UncheckedIOException(failure);
          isFound = !isLeaving && matcher.test(path, attributes);
        }
        return isFound;
      }

      public Path next() {
        if (!hasNext()) throw new NoSuchElementException();
        isFound = false;
        return path;
      }
    };
  }
}
