package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import evemaker.internal.host.PathText;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** A path of the host's file system. */
final class HostPath implements Path {

  private final String text;

  HostPath(String text) {
    this.text = text;
  }

  static HostPath from(Path path) {
    if (path instanceof HostPath) return (HostPath) path;
    Objects.requireNonNull(path);
    throw new ProviderMismatchException();
  }

  private static Path of(String root, List<String> names) {
    return new HostPath(root + String.join(File.separator, names));
  }

  private String root() {
    return text.substring(0, PathText.rootLength(text));
  }

  private List<String> names() {
    List<String> names = new ArrayList<>();
    int start = root().length();
    if (start > 0 && start == text.length()) return names;
    for (int end; (end = text.indexOf(PathText.SEPARATOR, start)) >= 0; start = end + 1) names.add(
      text.substring(start, end)
    );
    names.add(text.substring(start));
    return names;
  }

  private List<String> normalNames() {
    List<String> kept = new ArrayList<>();
    for (String name : names()) {
      int last = kept.size() - 1;
      if (name.equals("..") && last >= 0 && !kept.get(last).equals("..")) kept.remove(last);
      else if (!name.isEmpty() && !name.equals(".") && !(name.equals("..") && isAbsolute())) kept.add(name);
    }
    return kept;
  }

  public FileSystem getFileSystem() {
    return HostFileSystem.INSTANCE;
  }

  public boolean isAbsolute() {
    return PathText.isAbsolute(text);
  }

  public Path getRoot() {
    return root().isEmpty() ? null : new HostPath(root());
  }

  public Path getFileName() {
    return getNameCount() == 0 ? null : new HostPath(PathText.name(text));
  }

  public Path getParent() {
    String parent = PathText.parent(text);
    return parent == null ? null : new HostPath(parent);
  }

  public int getNameCount() {
    return names().size();
  }

  public Path getName(int index) {
    return subpath(index, index + 1);
  }

  public Path subpath(int start, int end) {
    if (start < 0 || end <= start || end > getNameCount()) throw new IllegalArgumentException();
    return of("", names().subList(start, end));
  }

  public boolean startsWith(Path other) {
    if (!(Objects.requireNonNull(other) instanceof HostPath)) return false;
    int count = other.getNameCount();
    return count <= getNameCount() && of(root(), names().subList(0, count)).equals(other);
  }

  public boolean endsWith(Path other) {
    if (!(Objects.requireNonNull(other) instanceof HostPath)) return false;
    if (other.getRoot() != null) return equals(other);
    int start = getNameCount() - other.getNameCount();
    return start >= 0 && subpath(start, getNameCount()).equals(other);
  }

  public Path normalize() {
    return of(root(), normalNames());
  }

  public Path resolve(Path other) {
    return from(other).isAbsolute() ? other : new HostPath(PathText.join(text, other.toString()));
  }

  public Path relativize(Path other) {
    if (!Objects.equals(getRoot(), from(other).getRoot())) {
      throw new IllegalArgumentException("'other' is different type of Path");
    }
    List<String> from = normalNames();
    List<String> to = from(other).normalNames();
    while (!from.isEmpty() && !to.isEmpty() && from.get(0).equals(to.get(0))) {
      from.remove(0);
      to.remove(0);
    }
    if (from.contains("..")) {
      throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other);
    }
    to.addAll(0, Collections.nCopies(from.size(), ".."));
    return of("", to);
  }

  public URI toUri() {
    return URI.create("file://" + toFile().toURI().toASCIIString().substring("file:".length()));
  }

  public Path toAbsolutePath() {
    return new HostPath(PathText.absolute(text));
  }

  public Path toRealPath(LinkOption... options) throws IOException {
    if (options.length == 0) {
      return new HostPath(HostCalls.get(this, null, () -> HostFiles.realPath(HostCalls.name(this))));
    }
    HostAttributes.statusOf(this, false);
    return toAbsolutePath().normalize();
  }

  public File toFile() {
    return new File(text);
  }

  public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] kinds, WatchEvent.Modifier... modifiers)
    throws IOException {
    return HostWatchService.register(watcher, this, kinds, modifiers);
  }

  public int compareTo(Path other) {
    return PathText.key(text).compareTo(PathText.key(((HostPath) other).text));
  }

  public boolean equals(Object other) {
    return other instanceof HostPath && compareTo((Path) other) == 0;
  }

  public int hashCode() {
    return PathText.key(text).hashCode();
  }

  public String toString() {
    return text;
  }
}
