package java.nio.file;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** The location of a file, as a root and a list of names. */
public interface Path extends Comparable<Path>, Iterable<Path>, Watchable {
  static Path of(String first, String... more) {
    return FileSystems.getDefault().getPath(first, more);
  }

  static Path of(URI uri) {
    String scheme = uri.getScheme();
    if (scheme == null) throw new IllegalArgumentException("Missing scheme");
    FileSystemProvider provider = FileSystems.providerOf(scheme);
    if (provider != null) return provider.getPath(uri);
    // A target that opens no zip as a file system leaves their provider out.
    throw new FileSystemNotFoundException(scheme.equals("jar") ? null : "Provider \"" + scheme + "\" not installed");
  }

  FileSystem getFileSystem();
  boolean isAbsolute();
  Path getRoot();
  Path getFileName();
  Path getParent();
  int getNameCount();
  Path getName(int index);
  Path subpath(int start, int end);
  boolean startsWith(Path other);
  boolean endsWith(Path other);
  Path normalize();
  Path resolve(Path other);
  Path relativize(Path other);
  URI toUri();
  Path toAbsolutePath();
  Path toRealPath(LinkOption... options) throws IOException;
  int compareTo(Path other);
  WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers)
    throws IOException;

  default boolean startsWith(String other) {
    return startsWith(getFileSystem().getPath(other));
  }

  default boolean endsWith(String other) {
    return endsWith(getFileSystem().getPath(other));
  }

  default Path resolve(String other) {
    return resolve(getFileSystem().getPath(other));
  }

  default Path resolveSibling(Path other) {
    Objects.requireNonNull(other);
    return getParent() == null ? other : getParent().resolve(other);
  }

  default Path resolveSibling(String other) {
    return resolveSibling(getFileSystem().getPath(other));
  }

  default File toFile() {
    if (getFileSystem() == FileSystems.getDefault()) return new File(toString());
    throw new UnsupportedOperationException("Path not associated with default file system.");
  }

  default WatchKey register(WatchService watcher, WatchEvent.Kind<?>... events) throws IOException {
    return register(watcher, events, new WatchEvent.Modifier[0]);
  }

  default Iterator<Path> iterator() {
    List<Path> names = new ArrayList<>();
    for (int i = 0; i < getNameCount(); i++) names.add(getName(i));
    return names.iterator();
  }
}
