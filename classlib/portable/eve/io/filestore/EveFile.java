package eve.io.filestore;

import eve.io.CorruptedDataException;
import eve.io.RandomStream;
import eve.io.StreamUtils;
import eve.sys.Handle;
import eve.util.Utils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.Hashtable;

/** Reads the entries of an .eve archive. */
public class EveFile implements FileStore {

  private static final int MAGIC = 0x57727031; // "Wrp1"

  protected RandomStream rs;
  private final String name;
  private Hashtable entries;

  public EveFile(RandomStream stream, String name) {
    rs = stream;
    this.name = name;
  }

  /** Null when the archive has no such entry. */
  public static InputStream getInputStream(RandomStream stream, String path) throws IOException {
    EveFile archive = new EveFile(stream, null);
    FileStoreEntry entry = (FileStoreEntry) archive.getStoreHashtable().get(path);
    return entry == null ? null : archive.openInputStream(entry);
  }

  private synchronized byte[] read(long position, long length) throws IOException {
    if (position < 0 || length < 0 || position + length > rs.getLength()) {
      throw new CorruptedDataException("The archive is cut short or damaged");
    }
    byte[] bytes = new byte[(int) length];
    rs.setPosition(position);
    StreamUtils.readFully(rs, bytes);
    return bytes;
  }

  private int readInt(long position, int size) throws IOException {
    return Utils.readInt(read(position, size), 0, size);
  }

  // "Wrp1" | u4 N | u4 offsets[N + 1] | entries, each u2 L | name padded with zeros to L | data
  protected void readEntries() throws IOException, CorruptedDataException {
    if (readInt(0, 4) != MAGIC) throw new CorruptedDataException("This is not an .eve archive");
    byte[] offsets = read(8, 4 * (readInt(4, 4) + 1L));
    Hashtable found = new Hashtable();
    for (int at = 0; at + 8 <= offsets.length; at += 4) {
      int start = Utils.readInt(offsets, at, 4);
      byte[] padded = read(start + 2L, readInt(start, 2));
      String path = Utils.decodeJavaUtf8String(padded, 0, padded.length).replace("\0", "");
      int dataStart = start + 2 + padded.length;
      found.put(path, new Entry(path, dataStart, Utils.readInt(offsets, at + 4, 4) - dataStart));
    }
    entries = found;
  }

  public String getStoreName() {
    return name;
  }

  public synchronized Hashtable getStoreHashtable() throws IOException {
    if (entries == null) readEntries();
    return entries;
  }

  public Enumeration getStoreEntries() throws IOException {
    return getStoreHashtable().elements();
  }

  public FileStoreEntry findEntry(String path) {
    try {
      return (FileStoreEntry) getStoreHashtable().get(path);
    } catch (IOException e) {
      return null;
    }
  }

  public FileStoreEntry getNewEntry(String path) {
    return new Entry(path, 0, 0);
  }

  public InputStream openInputStream(FileStoreEntry entry) throws IOException {
    return new ByteArrayInputStream(read(((Entry) entry).start, entry.getSize()));
  }

  public FileStoreEntryFile getFileSystem(Handle handle) {
    return new EntryFile(this, handle);
  }

  public void close() throws IOException {
    rs.close();
  }

  private static final class Entry extends FileStoreEntry {

    final int start;

    Entry(String name, int start, int size) {
      this.name = name;
      this.start = start;
      this.size = size;
    }

    /** The format records no times. */
    public long getTime() {
      return System.currentTimeMillis();
    }
  }

  private static final class EntryFile extends FileStoreEntryFile {

    EntryFile(FileStore store) {
      super(store);
    }

    EntryFile(FileStore store, Handle handle) {
      super(store, handle);
    }

    protected FileStoreEntryFile createNew(FileStore store) {
      return new EntryFile(store);
    }
  }
}
