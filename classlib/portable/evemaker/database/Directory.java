package evemaker.database;

import eve.util.ByteArray;
import eve.util.Utils;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The file's linked list of named data and of the tombstones of deleted records, newest first. */
final class Directory {

  // Every block of the list, and of a chain of data, links to the next at this offset.
  private static final int LINK = 4;
  private static final int LENGTH = 8;
  private static final int FIRST_DATA = 12;
  private static final int NAME = 16;
  private static final int DATA = 8;
  private static final int OID = 8;
  private static final int DELETED_AT = 16;

  /** Named data. A stream has a length; plain metadata has none in the file, only room. */
  static final class Item {

    private Block head;
    private List<Block> chain = new ArrayList<>();
    int length;
    /** The size that a program has asked for since the file was opened. */
    int declared;

    int room() {
      int room = 0;
      for (Block block : chain) room += block.size() - DATA;
      return room;
    }

    byte[] read(int count) {
      ByteArray data = new ByteArray();
      for (Block block : chain)
        data.append(block.bytes, block.start + DATA, Math.min(block.size() - DATA, count - data.length));
      return data.toBytes();
    }
  }

  private final BlockFile file;
  private final Map<String, Item> items = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private Block first;

  /** Adds each block that it refers to to the set. */
  Directory(BlockFile file, Set<Block> used) throws IOException {
    this.file = file;
    Block last = null;
    for (int place = file.headerWord(BlockFile.FIRST_NAME); place != 0; place = last.word(LINK)) {
      Block block = follow(place, used, "its list of metadata");
      if (block.kind == Block.FREE || block.kind == Block.RECORD || block.kind == Block.DATA || block.units < 2) {
        throw file.damaged("its list of metadata leads to " + block + ", which is not metadata");
      }
      if (block.kind == Block.NAME) readItem(block, used);
      block.previous = last;
      if (last == null) first = block;
      else last.next = block;
      last = block;
    }
  }

  private Block follow(int place, Set<Block> used, String owner) throws IOException {
    Block block = file.foundAt(place);
    if (block == null) throw file.damaged(
      owner + " leads to byte " + (long) place * Block.UNIT + ", where no block begins"
    );
    if (!used.add(block)) throw file.damaged(owner + " leads to " + block + " a second time");
    return block;
  }

  private void readItem(Block head, Set<Block> used) throws IOException {
    int size = head.word(NAME) >>> 16;
    if (size == 0 || size > head.size() - NAME - 2) throw file.damaged("the name in " + head + " does not fit it");
    String name = RecordBytes.text(head.bytes, head.start + NAME + 2, size - 1);
    Item item = new Item();
    item.head = head;
    item.length = head.word(LENGTH);
    for (int place = head.word(FIRST_DATA); place != 0; ) {
      Block block = follow(place, used, "the metadata " + name);
      if (block.kind != Block.DATA) throw file.damaged(
        "the metadata " + name + " leads to " + block + ", which is not data"
      );
      item.chain.add(block);
      place = block.word(LINK);
    }
    if (item.length < 0 || item.length > item.room()) throw file.damaged(
      "the metadata " + name + " is longer than its blocks"
    );
    if (!items.containsKey(name)) items.put(name, item);
  }

  Item find(String name) {
    return items.get(name);
  }

  /** Null if there is no such stream. */
  byte[] read(String name) {
    Item item = find(name);
    return item == null ? null : item.read(item.length);
  }

  /**
   * Replaces all of an item in one step. The length is 0 for plain metadata.
   *
   * The new data goes into the end of the chain, past the old, and the two parts then change places. Freeing the old part
   * instead would scatter the next records through it, and they would no longer be listed in the order of their adding.
   */
  Item replace(String name, byte[] data, int length) throws IOException {
    Item item = find(name);
    if (item == null) return create(name, data, length);
    int inUse = 0;
    for (int room = 0; inUse < item.chain.size() && (item.length == 0 || room < item.length); ) room +=
      item.chain.get(inUse++).size() - DATA;
    Item spare = new Item();
    spare.chain.addAll(item.chain.subList(inUse, item.chain.size()));
    int fitting = Math.min(data.length, spare.room());
    overwrite(spare, 0, data, 0, fitting);
    if (fitting < data.length || spare.chain.isEmpty()) {
      // Room to grow keeps the chain short.
      byte[] content = new byte[DATA + data.length - fitting + (length == 0 ? 0 : data.length / 8)];
      System.arraycopy(data, fitting, content, DATA, data.length - fitting);
      Block added = file.add(Block.DATA, content);
      if (!spare.chain.isEmpty()) file.stage(last(spare.chain).position() + LINK, added.place);
      spare.chain.add(added);
    }
    if (inUse > 0) {
      file.stage(last(spare.chain).position() + LINK, item.chain.get(0).place);
      spare.chain.addAll(item.chain.subList(0, inUse));
      file.stage(last(spare.chain).position() + LINK, 0);
    }
    file.stage(item.head.position() + LENGTH, length);
    file.stage(item.head.position() + FIRST_DATA, spare.chain.get(0).place);
    file.commit();
    item.chain = spare.chain;
    item.length = length;
    return item;
  }

  /** The stream must exist. */
  void append(String name, byte[] bytes) throws IOException {
    Item item = find(name);
    int length = item.length + bytes.length;
    if (length > item.room()) {
      byte[] whole = Arrays.copyOf(read(name), length + length / 8);
      System.arraycopy(bytes, 0, whole, item.length, bytes.length);
      replace(name, whole, length);
      return;
    }
    overwrite(item, item.length, bytes, 0, bytes.length);
    file.stage(item.head.position() + LENGTH, length);
    file.commit();
    item.length = length;
  }

  private static Block last(List<Block> chain) {
    return chain.get(chain.size() - 1);
  }

  private Item create(String name, byte[] data, int length) throws IOException {
    byte[] encodedName = RecordBytes.utf8(name);
    if (encodedName.length >= 0xffff) throw new IllegalArgumentException("The name of the metadata is too long");
    file.begin();
    byte[] content = new byte[DATA + data.length];
    System.arraycopy(data, 0, content, DATA, data.length);
    Item item = new Item();
    item.length = length;
    item.chain.add(file.add(Block.DATA, content));
    // The data is unreachable so far, and a reader takes it for free space.
    file.commit();
    ByteArray head = new ByteArray(new byte[LENGTH]);
    head.appendInt(length);
    head.appendInt(item.chain.get(0).place);
    head.appendInt(encodedName.length + 1, 2);
    head.append(encodedName, 0, encodedName.length);
    head.append((byte) 0);
    item.head = link(Block.NAME, head.toBytes());
    file.commit();
    items.put(name, item);
    return item;
  }

  /** Writes over part of an item, which must have room for it. */
  void overwrite(Item item, int offset, byte[] bytes, int start, int length) throws IOException {
    file.begin();
    for (Block block : item.chain) {
      int room = block.size() - DATA;
      int count = Math.min(length, room - offset);
      if (count > 0) {
        file.write(block.position() + DATA + offset, bytes, start, count);
        System.arraycopy(bytes, start, block.bytes, block.start + DATA + offset, count);
        start += count;
        length -= count;
      }
      offset = Math.max(0, offset - room);
    }
    file.commit();
  }

  /** A number at the start of plain metadata, or 0 if there is none. */
  int readInt(String name) {
    Item item = find(name);
    return item == null ? 0 : Utils.readInt(Arrays.copyOf(item.read(4), 4), 0, 4);
  }

  void writeInt(String name, int value) throws IOException {
    byte[] bytes = new byte[4];
    Utils.writeInt(value, bytes, 0, 4);
    Item item = find(name);
    if (item == null || item.room() < 4) replace(name, bytes, 0);
    else overwrite(item, 0, bytes, 0, 4);
  }

  boolean delete(String name) throws IOException {
    Item item = find(name);
    if (item == null) return false;
    unlink(item.head);
    items.remove(name);
    for (Block block : item.chain) {
      file.release(block);
      file.commit();
    }
    return true;
  }

  /** Stages a new first block of the list. */
  private Block link(int kind, byte[] content) throws IOException {
    Utils.writeInt(first == null ? 0 : first.place, content, LINK, 4);
    Block block = file.add(kind, content);
    file.stage(BlockFile.FIRST_NAME, block.place);
    block.next = first;
    if (first != null) first.previous = block;
    return (first = block);
  }

  void unlink(Block block) throws IOException {
    file.begin();
    file.stage(
      block.previous == null ? BlockFile.FIRST_NAME : block.previous.position() + LINK,
      block.next == null ? 0 : block.next.place
    );
    file.release(block);
    file.commit();
    if (block.previous == null) first = block.next;
    else block.previous.next = block.next;
    if (block.next != null) block.next.previous = block.previous;
  }

  /** Only stages it, so that it comes in the same commit as the record goes. */
  void addTombstone(long oid, long encodedTime) throws IOException {
    ByteArray content = new ByteArray(new byte[OID]);
    content.appendLong(oid);
    content.appendLong(encodedTime);
    link(Block.TOMBSTONE, content.toBytes());
  }

  List<Block> tombstones() {
    List<Block> all = new ArrayList<>();
    for (Block block = first; block != null; block = block.next) if (block.kind == Block.TOMBSTONE) all.add(block);
    return all;
  }

  Block findTombstone(long oid) {
    Block block = first;
    while (block != null && (block.kind != Block.TOMBSTONE || oidOf(block) != oid)) block = block.next;
    return block;
  }

  static long oidOf(Block tombstone) {
    return Utils.readLong(tombstone.bytes, tombstone.start + OID);
  }

  static long timeOf(Block tombstone) {
    return Utils.readLong(tombstone.bytes, tombstone.start + DELETED_AT);
  }
}
