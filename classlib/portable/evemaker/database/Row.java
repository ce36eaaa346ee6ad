package evemaker.database;

/** A saved record, which stays the same object while a change moves it in the file. */
final class Row {

  /** Its index in {@link RecordFile#rows}. */
  final int id;
  /** Null once the record is deleted. */
  Block block;
  /** Where its fields end in the block's bytes; -1 if it is damaged, and otherwise not used if it is encrypted. */
  int end;
  /** Counts up with each record that is written; 0 for one that is as it was when the file was read. */
  int writtenAt;

  Row(int id) {
    this.id = id;
  }

  int start() {
    return block.start + 4;
  }

  boolean isEncrypted() {
    return block.bytes[start()] < 0;
  }
}
