package evemaker.database;

import eve.database.IndexEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Logs each change in the indexes at once. An encrypted database needs that: the original rebuilds outdated indexes while
 * it opens a file, before it can be given the key, and so could not open one that we had not closed.
 */
final class LiveIndexes {

  private final Indexed database;
  private final Map<String, Found> lists = new HashMap<>();
  private List<IndexEntry> listed;
  private long changesSeen;

  LiveIndexes(Indexed database) {
    this.database = database;
  }

  /** False if the indexes are to wait for the closing. */
  boolean beforeChange() throws IOException {
    if (!database.isEncrypted() || database.schema.indexes.isEmpty() || !database.canIndex()) return false;
    RecordFile file = database.file;
    if (changesSeen == file.changes && database.schema.indexes.equals(listed) && !file.hasStaleIndexes()) return true;
    lists.clear();
    for (IndexEntry index : database.schema.indexes) {
      Found list = database.byIndex(null, index);
      list.setAllInclusive(true);
      database.writeIndex(index, list);
      lists.put(index.name, list);
    }
    listed = new ArrayList<>(database.schema.indexes);
    return true;
  }

  void afterChange(Row row) throws IOException {
    RecordFile file = database.file;
    for (IndexEntry index : listed) {
      Found list = lists.get(index.name);
      file.directory.append(
        Indexed.INDEX + index.name,
        IndexCodec.encodeChange(list.movedFrom, list.movedTo, row.block == null ? 0 : row.block.place)
      );
    }
    file.markIndexes(false);
    changesSeen = file.changes;
  }
}
