package eve.zipfile;

import eve.io.File;
import eve.io.RandomStream;
import eve.io.StreamUtils;
import eve.io.filestore.FileStore;
import eve.io.filestore.FileStoreEntry;
import eve.io.filestore.FileStoreEntryFile;
import eve.sys.Handle;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.Vector;

/** Reads any entry of a zip archive. */
public class ZipFile implements FileStore {

  public static final int OPEN_DELETE = 4;
  public static final int OPEN_READ = 1;

  private final java.util.zip.ZipFile zip;
  private final String name;

  public ZipFile(String path) throws ZipException, IOException {
    this(new File(path));
  }

  public ZipFile(java.io.File file) throws ZipException, IOException {
    this(new File(file));
  }

  public ZipFile(File file) throws ZipException, IOException {
    name = file.getFullPath();
    zip = file.toJavaFile() == null ? openCopy(file.toReadableStream()) : open(file.toJavaFile(), OPEN_READ);
  }

  public ZipFile(RandomStream stream) throws ZipException, IOException {
    this(stream, null);
  }

  public ZipFile(RandomStream stream, String name) throws ZipException, IOException {
    this.name = name;
    stream.setPosition(0);
    zip = openCopy(stream);
  }

  public ZipFile(RandomStream stream, String name, Handle handle) throws ZipException, IOException {
    this(stream, name);
  }

  private static java.util.zip.ZipFile open(java.io.File file, int mode) throws IOException {
    if (!file.exists()) throw new FileNotFoundException(file.getPath());
    try {
      return new java.util.zip.ZipFile(file, mode, StandardCharsets.ISO_8859_1);
    } catch (java.util.zip.ZipException e) {
      throw new ZipException(e.getMessage());
    }
  }

  /** Java reads an archive's directory only from a file. */
  private static java.util.zip.ZipFile openCopy(InputStream in) throws IOException {
    java.io.File copy = java.io.File.createTempFile("eve", ".zip");
    try (OutputStream out = new FileOutputStream(copy)) {
      StreamUtils.transfer(null, in, out, -1, StreamUtils.CLOSE_INPUT | StreamUtils.CLOSE_OUTPUT);
      return open(copy, OPEN_READ | OPEN_DELETE);
    } finally {
      copy.delete();
    }
  }

  public String getName() {
    return name;
  }

  public int size() {
    return zip.size();
  }

  public void close() throws IOException {
    zip.close();
  }

  public ZipEntry getEntry(String path) {
    java.util.zip.ZipEntry entry = zip.getEntry(path);
    return entry == null ? null : new ZipEntry(entry);
  }

  public InputStream getInputStream(ZipEntry entry) throws IOException {
    return zip.getInputStream(entry.entry);
  }

  public Enumeration entries() {
    Vector entries = new Vector();
    for (java.util.zip.ZipEntry entry : Collections.list(zip.entries())) entries.addElement(new ZipEntry(entry));
    return entries.elements();
  }

  public FileStoreEntryFile getFileSystem(Handle handle) {
    return new ZipEntryFile(this, handle);
  }

  public String getZipName() {
    return name == null ? "unknown.zip" : name;
  }

  public String getStoreName() {
    return getZipName();
  }

  public Enumeration getStoreEntries() throws IOException {
    return entries();
  }

  public Hashtable getStoreHashtable() throws IOException {
    Hashtable table = new Hashtable();
    for (Object entry : Collections.list(entries())) table.put(((ZipEntry) entry).getName(), entry);
    return table;
  }

  public FileStoreEntry findEntry(String path) {
    return getEntry(path);
  }

  public FileStoreEntry getNewEntry(String path) {
    return new ZipEntry(path);
  }

  public InputStream openInputStream(FileStoreEntry entry) throws IOException {
    return getInputStream((ZipEntry) entry);
  }

  /** Starts an archive in memory, to be passed to the next two methods. */
  public static Object createZippedMemoryFile() {
    return new MemoryZip();
  }

  /** The data is a byte[], a ByteArray, a File or a file's path. */
  public static void addToZippedMemoryFile(Object archive, String path, Object data) throws IOException {
    ((MemoryZip) archive).add(path, data);
  }

  public static ZipFile completeZippedMemoryFile(Object archive) throws IOException {
    return ((MemoryZip) archive).complete();
  }
}
