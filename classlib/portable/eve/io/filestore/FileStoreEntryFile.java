package eve.io.filestore;

import eve.io.File;
import eve.io.FileAdapter;
import eve.io.ReadOnlyException;
import eve.sys.Handle;
import eve.util.mString;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A file inside an archive, which cannot be changed. */
public abstract class FileStoreEntryFile extends FileAdapter {

  public FileStore store;
  public String storeName;
  /** The names in each directory, by its path with a slash at each end. Null if the archive could not be read. */
  private Map<String, Set<String>> directories;

  protected FileStoreEntryFile(FileStore store) {
    this.store = store;
    storeName = store.getStoreName();
  }

  public FileStoreEntryFile(FileStore store, Handle handle) {
    this(store);
    try {
      directories = directoriesOf(store);
    } catch (IOException e) {
      if (handle != null) handle.fail(e);
    }
  }

  private static Map<String, Set<String>> directoriesOf(FileStore store) throws IOException {
    Map<String, Set<String>> directories = new HashMap<>();
    directories.put("/", new TreeSet<>());
    for (Object entry : Collections.list(store.getStoreEntries())) {
      String directory = "/";
      for (String name : mString.split(((FileStoreEntry) entry).getName(), '/')) {
        Set<String> names = directories.computeIfAbsent(directory, key -> new TreeSet<>());
        if (name.isEmpty()) continue;
        names.add(name);
        directory += name + "/";
      }
    }
    return directories;
  }

  protected abstract FileStoreEntryFile createNew(FileStore store);

  protected File getNewInstance() {
    FileStoreEntryFile file = createNew(store);
    file.directories = directories;
    return file;
  }

  public boolean isValid() {
    return directories != null;
  }

  private FileStoreEntry entry() {
    try {
      return store.findEntry(getFullPath().substring(1));
    } catch (IOException e) {
      return null;
    }
  }

  private Set<String> children() {
    return isValid() ? directories.get(makePath(getFullPath(), "")) : null;
  }

  public boolean exists() {
    return isDirectory() || entry() != null;
  }

  public boolean isDirectory() {
    return children() != null;
  }

  public long getLength() {
    return isFile() ? entry().getSize() : 0;
  }

  public String[] list(String mask, int options) {
    return isDirectory() ? select(children().toArray(new String[0]), mask, options) : null;
  }

  protected long getSetModified(long time, boolean isGet) throws IOException {
    if (!isGet) throw new ReadOnlyException(getFullPath());
    return entry() == null ? 0 : entry().getTime();
  }

  public InputStream toReadableStream() throws IOException {
    if (!isFile()) throw new FileNotFoundException(getFullPath());
    return store.openInputStream(entry());
  }

  public String getFullPath() {
    String path = removeTrailingSlash(getCreationName());
    return path.startsWith("/") ? path : "/" + path;
  }

  public int getFlags() {
    return FLAG_FILE_SYSTEM_IS_READ_ONLY | FLAG_READ_ONLY;
  }

  public boolean createDir() {
    return false;
  }

  public boolean delete() {
    return false;
  }

  public boolean move(File target) {
    return false;
  }

  public void deleteOnExit() {
    throw new UnsupportedOperationException("A file in an archive cannot be deleted");
  }
}
