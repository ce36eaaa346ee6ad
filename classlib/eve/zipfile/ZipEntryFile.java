package eve.zipfile;

import eve.io.File;
import eve.io.ReadOnlyException;
import eve.io.filestore.FileStoreEntryFile;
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

/** A zip archive seen as a file system. */
public class ZipEntryFile extends FileStoreEntryFile {

  private final ZipFile zip;
  /** The names in each directory, by its path with a slash at each end. */
  private final Map<String, Set<String>> directories;

  private ZipEntryFile(ZipFile zip, Map<String, Set<String>> directories) {
    this.zip = zip;
    this.directories = directories;
  }

  public ZipEntryFile(ZipFile zip, Handle handle) {
    this(zip, new HashMap<>());
    directories.put("/", new TreeSet<>());
    for (Object entry : Collections.list(zip.entries())) {
      String directory = "/";
      for (String name : mString.split(entry.toString(), '/')) {
        Set<String> names = directories.computeIfAbsent(directory, key -> new TreeSet<>());
        if (name.isEmpty()) continue;
        names.add(name);
        directory += name + "/";
      }
    }
  }

  protected File getNewInstance() {
    return new ZipEntryFile(zip, directories);
  }

  private ZipEntry entry() {
    return zip.getEntry(getFullPath().substring(1));
  }

  private Set<String> children() {
    return directories.get(makePath(getFullPath(), ""));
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
    return zip.getInputStream(entry());
  }
}
