package eve.io.filestore;

import eve.sys.Handle;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.Hashtable;

/** An archive of named entries. */
public interface FileStore {
  String getStoreName();
  Enumeration getStoreEntries() throws IOException;
  /** The entries by their names. */
  Hashtable getStoreHashtable() throws IOException;
  /** Null when there is none of that name. */
  FileStoreEntry findEntry(String name) throws IOException;
  FileStoreEntry getNewEntry(String name) throws IOException;
  InputStream openInputStream(FileStoreEntry entry) throws IOException;
  FileStoreEntryFile getFileSystem(Handle handle) throws IOException;
  void close() throws IOException;
}
