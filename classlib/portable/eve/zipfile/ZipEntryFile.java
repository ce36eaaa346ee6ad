package eve.zipfile;

import eve.io.filestore.FileStore;
import eve.io.filestore.FileStoreEntryFile;
import eve.sys.Handle;

/** A zip archive seen as a file system. */
public class ZipEntryFile extends FileStoreEntryFile {

  protected ZipEntryFile(FileStore store) {
    super(store);
  }

  public ZipEntryFile(ZipFile zip, Handle handle) {
    super(zip, handle);
  }

  protected FileStoreEntryFile createNew(FileStore store) {
    return new ZipEntryFile(store);
  }
}
