package eve.database;

import java.io.IOException;

/** An int that a database keeps under a name. It is 0 until it is set. */
public class MetaFlag {

  private final Database database;
  private final Object stored;
  private int value;

  public MetaFlag(String name, Database database) throws IOException {
    this.database = database;
    stored = database.getMetaData(name, Integer.BYTES, !canWrite());
    if (stored != null) value = database.readMetaDataInt(stored, 0);
  }

  public boolean canWrite() {
    return database.isOpenForReadWrite();
  }

  public boolean isSaved() {
    return stored != null;
  }

  public int getValue() {
    return value;
  }

  public void setValue(int value) throws IOException {
    if (canWrite()) database.writeMetaDataInt(stored, 0, value);
    this.value = value;
  }
}
