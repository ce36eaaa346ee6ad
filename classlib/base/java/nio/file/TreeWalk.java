package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A depth-first walk of a directory tree. */
final class TreeWalk {

  private final boolean followLinks;
  private final FileVisitor<? super Path> visitor;
  private final Set<Path> ancestors = new HashSet<>();

  TreeWalk(boolean followLinks, FileVisitor<? super Path> visitor) {
    this.followLinks = followLinks;
    this.visitor = visitor;
  }

  FileVisitResult visit(Path path, int depthLeft) throws IOException {
    if (depthLeft < 0) throw new IllegalArgumentException("'maxDepth' is negative");
    BasicFileAttributes attributes;
    List<Path> entries = null;
    Path identity = path;
    try {
      attributes = new HostAttributes(path, followLinks && Files.exists(path));
      if (attributes.isDirectory() && depthLeft > 0) {
        if (followLinks) identity = path.toRealPath();
        if (ancestors.contains(identity)) throw new FileSystemLoopException(path.toString());
        entries = Files.entries(path);
      }
    } catch (IOException e) {
      return visitor.visitFileFailed(path, e);
    }
    if (entries == null) return visitor.visitFile(path, attributes);
    FileVisitResult result = visitor.preVisitDirectory(path, attributes);
    if (result != FileVisitResult.CONTINUE) return result;
    ancestors.add(identity);
    for (Path entry : entries) {
      result = visit(entry, depthLeft - 1);
      if (result == FileVisitResult.TERMINATE) return result;
      if (result == FileVisitResult.SKIP_SIBLINGS) break;
    }
    ancestors.remove(identity);
    result = visitor.postVisitDirectory(path, null);
    return result == FileVisitResult.SKIP_SIBLINGS ? FileVisitResult.CONTINUE : result;
  }
}
