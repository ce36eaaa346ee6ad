package evemaker.database;

import eve.io.DataProcessor;
import eve.io.ReadOnlyException;
import eve.security.Decryptor;
import eve.security.Encryptor;
import eve.sys.Reflection;
import eve.sys.Time;
import eve.util.ByteArray;
import eve.util.Utils;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** The part of a database that deals with its file as a whole: access, keys, metadata and streams. */
abstract class Opened extends Described {

  private static final int ENCRYPTION_TEST_SIZE = 64;

  RecordFile file;
  boolean mayWrite;
  boolean isClosed;
  DataProcessor encryptor;
  DataProcessor decryptor;
  private boolean isLookupOnly;
  private int lookups;

  /** A reader sees what other programs have written since it last asked, except within a lookup. */
  RecordFile current() throws IOException {
    if (isClosed) throw new IOException("The database " + file.file + " is closed");
    if (mayWrite || lookups > 0) return file;
    RecordFile fresh = DatabaseFiles.openToRead(file.file, file);
    // Sorts that only this reader has added must stay.
    if (!schema.isChanged) schema = fresh.schema;
    return (file = fresh);
  }

  RecordFile writable() throws IOException {
    if (!mayWrite) throw new ReadOnlyException("The database " + file.file + " is not open for writing");
    return current();
  }

  /** A reader holds no file open in any case. */
  public boolean enableLookupMode() {
    return (isLookupOnly = !mayWrite);
  }

  public void openLookup() throws IOException {
    current();
    if (isLookupOnly) lookups++;
  }

  public void closeLookup() {
    if (lookups > 0) lookups--;
  }

  public Time getModifiedTime() throws IOException {
    return file.file.getModified(null);
  }

  public boolean setModifiedTime(Time time) throws IOException {
    file.file.setModified(time);
    return true;
  }

  public void setPassword(String password) throws IOException {
    if (file.count > 0) throw new IllegalArgumentException("Only an empty database can be given a password");
    setEncryption(new Decryptor(password), new Encryptor(password));
  }

  public void setEncryption(DataProcessor decryptor, DataProcessor encryptor) throws IOException {
    synchronized (writable()) {
      if (file.count > 0) throw new IllegalStateException("Only an empty database can be encrypted");
      byte[] test = Encryptor.makeEncryptorTest(encryptor, ENCRYPTION_TEST_SIZE, null).toBytes();
      if (!Encryptor.testDecryptor(decryptor, test, 0, test.length)) throw new IllegalArgumentException(
        "The decryptor, which comes first, does not undo the encryptor"
      );
      file.directory.replace(RecordFile.ENCRYPTION_TEST, test, test.length);
      schema.encryptorClass = encryptor.getClass().getName();
      schema.decryptorClass = decryptor.getClass().getName();
      file.saveSchema();
      this.encryptor = encryptor;
      this.decryptor = decryptor;
    }
  }

  boolean isEncrypted() {
    return file.directory.find(RecordFile.ENCRYPTION_TEST) != null;
  }

  public boolean useEncryption(DataProcessor decryptor, DataProcessor encryptor) throws IOException {
    byte[] test = current().directory.read(RecordFile.ENCRYPTION_TEST);
    if (test == null) return decryptor == null;
    if (decryptor == null || !Encryptor.testDecryptor(decryptor, test, 0, test.length)) return false;
    this.encryptor = encryptor;
    this.decryptor = decryptor;
    return true;
  }

  public boolean usePassword(Object key) throws IOException {
    if (!isEncrypted()) return key == null;
    if (key == null) return false;
    return useEncryption(processor(schema.decryptorClass, true, key), processor(schema.encryptorClass, false, key));
  }

  private DataProcessor processor(String className, boolean decrypts, Object key) throws IOException {
    if (className == null || className.equals((decrypts ? Decryptor.class : Encryptor.class).getName())) {
      byte[] bytes = key instanceof byte[] ? (byte[]) key : Encryptor.stringToKey(key.toString());
      return decrypts ? new Decryptor(bytes) : new Encryptor(bytes);
    }
    Class type = named(className, DataProcessor.class);
    Object made = Reflection.newInstance(type, "(" + Reflection.getEncodedName(key.getClass()) + ")V", new Object[] {
      key,
    });
    if (made == null) throw new IOException(className + " cannot be constructed from a " + key.getClass().getName());
    return (DataProcessor) made;
  }

  /** A class that the file names, which is used only if it is of the kind that belongs there. */
  Class named(String className, Class kind) throws IOException {
    Class type = Reflection.forName(className, getObjectClass());
    if (type != null && kind.isAssignableFrom(type)) return type;
    throw new IOException(
      "The database " +
        file.file +
        " needs the " +
        kind.getSimpleName() +
        " " +
        className +
        ", which this program lacks"
    );
  }

  /** What is returned stands for the metadata in the methods that read and write it. */
  public Object getMetaData(String name, int length, boolean mustExist) throws IOException {
    if (length < 0) throw new IllegalArgumentException("The length of metadata cannot be " + length);
    synchronized (current()) {
      Directory.Item item = file.directory.find(name);
      if (item == null && mustExist) return null;
      if (item != null && item.declared > 0 && length > item.declared) {
        throw new IllegalArgumentException("The metadata " + name + " has only " + item.declared + " bytes");
      }
      if (item == null) item = writable().directory.replace(name, new byte[length], 0);
      else if (length > item.room()) writable().directory.replace(
        name,
        Arrays.copyOf(item.read(item.room()), length),
        item.length
      );
      item.declared = Math.max(item.declared, length);
      return name;
    }
  }

  private Directory.Item item(Object metadata, int offset, int length) {
    Directory.Item item = metadata instanceof String ? file.directory.find((String) metadata) : null;
    if (item == null) throw new IllegalArgumentException("There is no metadata " + metadata);
    int size = item.declared > 0 ? item.declared : item.room();
    if (offset < 0 || length < 0 || length > size - offset) throw new IllegalArgumentException(
      "The metadata " + metadata + " has only " + size + " bytes"
    );
    return item;
  }

  public void readMetaData(Object metadata, int offset, byte[] destination, int start, int length) throws IOException {
    synchronized (current()) {
      System.arraycopy(item(metadata, offset, length).read(offset + length), offset, destination, start, length);
    }
  }

  public void writeMetaData(Object metadata, int offset, byte[] source, int start, int length) throws IOException {
    synchronized (writable()) {
      file.directory.overwrite(item(metadata, offset, length), offset, source, start, length);
    }
  }

  public int readMetaDataInt(Object metadata, int offset) throws IOException {
    byte[] bytes = new byte[4];
    readMetaData(metadata, offset, bytes, 0, 4);
    return Utils.readInt(bytes, 0, 4);
  }

  public void writeMetaDataInt(Object metadata, int offset, int value) throws IOException {
    byte[] bytes = new byte[4];
    Utils.writeInt(value, bytes, 0, 4);
    writeMetaData(metadata, offset, bytes, 0, 4);
  }

  public int metaDataLength(String name) throws IOException {
    Directory.Item item = current().directory.find(name);
    return item == null ? -1 : Math.max(item.declared, item.length);
  }

  public boolean deleteMetaData(String name) throws IOException {
    synchronized (writable()) {
      return file.directory.delete(name);
    }
  }

  public boolean deleteStream(String name) throws IOException {
    return deleteMetaData(name);
  }

  public long getStreamLength(String name) throws IOException {
    Directory.Item item = current().directory.find(name);
    return item == null ? -1 : item.length;
  }

  public InputStream openStreamForReading(String name) throws IOException {
    synchronized (current()) {
      return new ByteArrayInputStream(new ByteArray(file.directory.read(name)).data);
    }
  }

  public OutputStream openStreamForReplacing(String name) throws IOException {
    return new Replacement(name, null, false);
  }

  public OutputStream openStreamForWriting(String name, boolean append) throws IOException {
    return new Replacement(name, append ? writable().directory.read(name) : null, true);
  }

  /** Collects a stream's new content, so that it replaces the old in one step. */
  private final class Replacement extends ByteArrayOutputStream {

    private final String name;
    private final boolean savesOnFlush;
    private int saved = -1;

    Replacement(String name, byte[] start, boolean savesOnFlush) throws IOException {
      writable();
      this.name = name;
      this.savesOnFlush = savesOnFlush;
      if (start != null) write(start);
    }

    public void flush() throws IOException {
      if (savesOnFlush) close();
    }

    public void close() throws IOException {
      if (saved == count) return;
      synchronized (writable()) {
        file.directory.replace(name, toByteArray(), count);
      }
      saved = count;
    }
  }
}
