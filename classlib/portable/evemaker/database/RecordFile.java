package evemaker.database;

import eve.io.File;
import eve.io.RandomStream;
import eve.util.ByteArray;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a database file holds. A program's handles on a file that it writes share one of these, and lock it. */
final class RecordFile {

  static final String SCHEMA = "_DatabaseSpecs_";
  static final String ENCRYPTION_TEST = "_EncryptionTest_";
  static final String INDEX_FLAGS = "_IndexFlags_";
  /** The bit of the flags that makes the original build its indexes again. */
  static final int INDEXES_STALE = 1;
  /** Ours, beside the other: the indexes are behind only because we write them on closing. */
  static final int INDEXES_DEFERRED = 2;

  final BlockFile blocks;
  final Directory directory;
  final Schema schema;
  /** Deleted rows stay, so that ids hold. */
  final List<Row> rows = new ArrayList<>();
  final String canonicalPath;
  File file;
  /** The handles that may write. */
  int writers;
  int count;
  long changes;
  /** The original writes such records when a setField fails. The others can still be read. */
  boolean hasDamagedRecords;
  private int written;
  private boolean stale;
  private final List<WeakReference<Found>> observers = new ArrayList<>();

  RecordFile(File file, byte[] image, RandomStream writable) throws IOException {
    this.file = file;
    canonicalPath = file.getCanonicalPath();
    blocks = new BlockFile(file.toString(), image, writable);
    Set<Block> used = new HashSet<>();
    directory = new Directory(blocks, used);
    List<Block> unused = new ArrayList<>();
    for (Block block : blocks.found) {
      if (block.kind == Block.RECORD) readRow(block);
      else if (!used.contains(block)) unused.add(block);
    }
    blocks.reclaim(unused);
    count = rows.size();
    stale = (directory.readInt(INDEX_FLAGS) & INDEXES_STALE) != 0;
    // The original counts a record just after it writes it, with that flag set.
    int claimed = blocks.headerWord(BlockFile.COUNT);
    if (claimed != count && !(stale && Math.abs((long) claimed - count) == 1)) {
      throw blocks.damaged("it has " + count + " records, and its header says " + claimed);
    }
    byte[] specs = directory.read(SCHEMA);
    try {
      schema = specs == null ? new Schema() : SchemaCodec.decode(specs);
    } catch (IOException e) {
      throw blocks.damaged("its list of fields " + e.getMessage());
    }
    if (writable != null && claimed != count) {
      blocks.stage(BlockFile.COUNT, count);
      blocks.commit();
    }
  }

  private void readRow(Block block) {
    Row row = new Row(rows.size());
    row.block = block;
    if (!row.isEncrypted()) row.end = RecordBytes.endOfFields(block.bytes, row.start(), block.start + block.size());
    else if (
      directory.find(ENCRYPTION_TEST) == null || (block.word(4) & Integer.MAX_VALUE) > block.size() - 8
    ) row.end = -1;
    hasDamagedRecords |= row.end < 0;
    rows.add(row);
  }

  /** The records in the file's order. */
  List<Row> liveRows() {
    List<Row> live = new ArrayList<>(count);
    for (Row row : rows) if (row.block != null) live.add(row);
    if (written > 0) live.sort((a, b) -> a.block.place - b.block.place);
    return live;
  }

  boolean hasStaleIndexes() {
    return stale;
  }

  void markIndexes(boolean areStale) throws IOException {
    if (stale != areStale) directory.writeInt(INDEX_FLAGS, areStale ? INDEXES_STALE | INDEXES_DEFERRED : 0);
    stale = areStale;
  }

  void saveSchema() throws IOException {
    byte[] specs = SchemaCodec.encode(schema);
    if (!Arrays.equals(specs, directory.read(SCHEMA))) directory.replace(SCHEMA, specs, specs.length);
    schema.isChanged = false;
  }

  private void beginChange() throws IOException {
    if (schema.isChanged) saveSchema();
    if (!schema.indexes.isEmpty()) markIndexes(true);
    blocks.begin();
    changes++;
  }

  /** Writes a record, plain or encrypted, in place of the row's, or as a new one if the row is null. */
  Row write(Row row, ByteArray record) throws IOException {
    beginChange();
    byte[] content = new byte[4 + record.length];
    System.arraycopy(record.data, 0, content, 4, record.length);
    Block block = blocks.add(Block.RECORD, content);
    if (row == null) blocks.stage(BlockFile.COUNT, count + 1);
    else blocks.release(row.block);
    blocks.commit();
    if (row == null) {
      rows.add((row = new Row(rows.size())));
      count++;
    }
    row.block = block;
    row.end = content.length - 1;
    row.writtenAt = ++written;
    return row;
  }

  /** An OID other than 0 leaves a tombstone. */
  void delete(Row row, long oid, long encodedTime) throws IOException {
    beginChange();
    if (oid != 0) directory.addTombstone(oid, encodedTime);
    blocks.release(row.block);
    blocks.stage(BlockFile.COUNT, count - 1);
    blocks.commit();
    row.block = null;
    count--;
  }

  synchronized void observe(Found found) {
    observers.removeIf(each -> each.get() == null);
    observers.add(new WeakReference<>(found));
  }

  /** Tells each list of entries but the one that made the change. */
  void announce(Row row, boolean isNew, Found maker) throws IOException {
    for (int i = 0; i < observers.size(); i++) {
      Found found = observers.get(i).get();
      if (found != null && found != maker) found.rowChanged(row, isNew);
    }
  }
}
