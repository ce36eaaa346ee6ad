package eve.io.filestore;

import eve.io.File;
import eve.io.FileAdapter;
import eve.io.ReadOnlyException;
import eve.sys.Handle;
import eve.sys.Wrapper;
import eve.util.mString;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A file inside an archive, which cannot be changed. */
public abstract class FileStoreEntryFile extends FileAdapter {

  public FileStore store;
  public String storeName;
  /** Null if the archive could not be read. */
  public FileStoreEntry root;
  /** Null if there is no such file or folder. */
  public FileStoreEntry myEntry;
  private final List<Iterator<String>> searches = new ArrayList<>();

  /** A folder, which an archive need not list. */
  private static final class Folder extends FileStoreEntry {

    final Map<String, FileStoreEntry> entries = new TreeMap<>();
    FileStoreEntry listed;

    Folder(String name) {
      this.name = name;
    }

    FileStoreEntry put(String name, FileStoreEntry entry) {
      entries.put(name, entry);
      addChild(entry);
      return entry;
    }

    public long getTime() throws IOException {
      return listed == null ? 0 : listed.getTime();
    }
  }

  protected FileStoreEntryFile(FileStore store) {
    this.store = store;
    storeName = store.getStoreName();
  }

  public FileStoreEntryFile(FileStore store, Handle handle) {
    this(store);
    myEntry = root = createTree(this, store, handle);
  }

  /** Null if the archive cannot be read, which fails the handle. */
  public static FileStoreEntry createTree(FileStoreEntryFile model, FileStore store, Handle handle) {
    Folder top = new Folder("");
    try {
      for (Object each : Collections.list(store.getStoreEntries())) {
        FileStoreEntry entry = (FileStoreEntry) each;
        String[] names = entry.getName().split("/", -1);
        Folder folder = top;
        for (String name : Arrays.copyOf(names, names.length - 1)) {
          FileStoreEntry known = name.isEmpty() ? folder : folder.entries.get(name);
          folder = (Folder) (known instanceof Folder ? known : folder.put(name, new Folder(name)));
        }
        String last = names[names.length - 1];
        if (last.isEmpty()) folder.listed = entry;
        else if (!folder.entries.containsKey(last)) folder.put(last, entry);
      }
      return top;
    } catch (IOException e) {
      if (handle != null) handle.fail(e);
      return null;
    }
  }

  protected abstract FileStoreEntryFile createNew(FileStore store);

  protected File getNewInstance() {
    FileStoreEntryFile file = createNew(store);
    file.myEntry = file.root = root;
    return file;
  }

  public boolean isValid() {
    return root != null;
  }

  public void set(File parent, String name) {
    super.set(parent, name);
    myEntry = root;
    for (String part : mString.split(getFullPath(), '/')) {
      if (!part.isEmpty()) myEntry = myEntry instanceof Folder ? ((Folder) myEntry).entries.get(part) : null;
    }
  }

  /** An archive may find a file by more names than it lists, or be used without its list. */
  private FileStoreEntry entry() {
    try {
      return myEntry != null ? myEntry : store.findEntry(getFullPath().substring(1));
    } catch (IOException e) {
      return null;
    }
  }

  /** Gives a search of this folder for findNext and endFind, or 0 if it is none. */
  protected int startFind(String mask) {
    if (!isDirectory()) return 0;
    String[] names = ((Folder) myEntry).entries.keySet().toArray(new String[0]);
    searches.add(Arrays.asList(mask == null ? names : select(names, mask, LIST_DONT_SORT)).iterator());
    return searches.size();
  }

  /** The next name, or null. */
  protected Object findNext(int search) {
    return searches.get(search - 1).hasNext() ? searches.get(search - 1).next() : null;
  }

  protected void endFind(int search) {
    searches.set(search - 1, null);
    while (!searches.isEmpty() && searches.get(searches.size() - 1) == null) searches.remove(searches.size() - 1);
  }

  public Wrapper getInfo(int what, Wrapper destination, int options) {
    return what != INFO_DEVICE_NAME ? null : (destination == null ? new Wrapper() : destination).setObject(storeName);
  }

  public boolean exists() {
    return entry() != null;
  }

  public boolean isDirectory() {
    return myEntry instanceof Folder;
  }

  public long getLength() {
    return isFile() ? entry().getSize() : 0;
  }

  public synchronized String[] list(String mask, int options) {
    int search = startFind(null);
    if (search == 0) return null;
    List<String> names = new ArrayList<>();
    for (Object name; (name = findNext(search)) != null; ) names.add(name.toString());
    endFind(search);
    return select(names.toArray(new String[0]), mask, options);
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
