package eve.io.filestore;

import eve.data.MutableTreeNodeObject;
import java.io.IOException;

/** One file of an archive. */
public abstract class FileStoreEntry extends MutableTreeNodeObject {

  protected String name;
  protected int size;

  public String getName() {
    return name;
  }

  public long getSize() {
    return size;
  }

  public abstract long getTime() throws IOException;
}
