package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.logging.Filter;

/** The entries of a folder, whose names the host gives all at once. */
final class HostEntries implements DirectoryStream<Path>, Iterator<Path> {

  private final Path folder;
  private final Filter<? super Path> filter;
  private final String[] names;
  private int index;
  private Path next;
  private String refusal;

  HostEntries(Path folder, Filter<? super Path> filter) throws IOException {
    this.folder = folder;
    this.filter = Objects.requireNonNull(filter);
    try {
      names = HostFiles.list(HostCalls.name(folder));
    } catch (IOException e) {
      if (e.getMessage().equals("Not a directory")) throw new NotDirectoryException(folder.toString());
      throw HostCalls.failure(folder, null, e);
    }
  }

  public Iterator<Path> iterator() {
    if (refusal != null) throw new IllegalStateException(refusal);
    refusal = "Iterator already obtained";
    return this;
  }

  public void close() {
    refusal = "Directory stream is closed";
    index = names.length;
  }

  public boolean hasNext() {
    while (next == null && index < names.length) {
      Path entry = folder.resolve(new HostPath(names[index++]));
      try {
        if (filter.accept(entry)) next = entry;
      } catch (IOException e) {
        throw new DirectoryIteratorException(e);
      }
    }
    return next != null;
  }

  public Path next() {
    if (!hasNext()) throw new NoSuchElementException();
    Path entry = next;
    next = null;
    return entry;
  }
}
