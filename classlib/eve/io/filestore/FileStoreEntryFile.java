package eve.io.filestore;

import eve.io.File;
import eve.io.FileAdapter;

/** A file inside an archive, which cannot be changed. */
public abstract class FileStoreEntryFile extends FileAdapter {

  protected FileStoreEntryFile() {}

  public String getFullPath() {
    String path = fixupPath(getCreationName());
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
