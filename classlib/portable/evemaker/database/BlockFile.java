package evemaker.database;

import eve.io.CorruptedDataException;
import eve.io.RandomStream;
import eve.util.IntArray;
import eve.util.Utils;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * The blocks of a database file, laid out as docs/databases.md says.
 *
 * A new block is written where no reader looks. The few words that make it count are then staged, and committed
 * together through the journal in the header, so a program that is killed leaves the old state or the new one.
 */
final class BlockFile {

  static final int HEADER = 256;
  static final int FIRST_NAME = 0xf0;
  static final int FIRST_FREE = 0xf4;
  static final int END = 0xf8;
  static final int COUNT = 0xfc;
  private static final int WORDS = HEADER - FIRST_NAME;
  /**
   * The original sets this to -1 while its journal counts, and then misreads the journal. So we leave it at 0, and copy
   * the header's four words to its start instead: our journal counts until someone changes them.
   */
  private static final int JOURNAL_ARMED = 0x10;
  private static final int JOURNAL = 0x14;
  private static final int JOURNAL_ENTRY = 12;
  /** Ours: counts commits, so that another program's change shows in the header. */
  private static final int COMMITS = 0xec;
  /** The file is held in one array. */
  private static final int MOST_UNITS = Integer.MAX_VALUE / Block.UNIT - 1;

  final String name;
  /** The file's blocks when it was read, in order. */
  final List<Block> found = new ArrayList<>();
  /** Null unless it is a file on the disk, open for writing. */
  FileLocks locks;
  /** Null unless the file is open for writing. */
  private RandomStream stream;
  private final byte[] header;
  private final byte[] scratch = new byte[HEADER];
  /** Pairs of a position and a word. */
  private final IntArray staged = new IntArray();
  private final List<Block> released = new ArrayList<>();
  private final TreeSet<Block> free = new TreeSet<>((a, b) ->
    a.units != b.units ? b.units - a.units : b.freedAt - a.freedAt
  );
  private int freed;
  private int freedWhenJoined;
  private int end = HEADER / Block.UNIT;
  private boolean freeListDetached;

  BlockFile(String name, byte[] image, RandomStream writable) throws IOException {
    this.name = name;
    stream = writable;
    if (image.length < HEADER + 4) throw damaged("it has " + image.length + " bytes, which is less than a header");
    header = Arrays.copyOf(image, HEADER);
    if (headerWord(JOURNAL_ARMED) != 0 && headerWord(JOURNAL_ARMED) != -1) throw new CorruptedDataException(
      name + " is not a database, or its header is damaged"
    );
    replayJournal(image);
    scan(image);
  }

  static byte[] emptyImage() {
    return new byte[HEADER + 4];
  }

  CorruptedDataException damaged(String cause) {
    return new CorruptedDataException("The database " + name + " is damaged: " + cause);
  }

  /** Finishes an interrupted commit: in the file for a writer, and in memory for a reader. */
  private void replayJournal(byte[] image) throws IOException {
    boolean isOurs = Arrays.equals(Arrays.copyOf(header, WORDS), Arrays.copyOfRange(header, FIRST_NAME, HEADER));
    if (!isOurs && headerWord(JOURNAL_ARMED) == 0) return;
    for (int at = JOURNAL; Utils.readLong(header, at) != 0; at += JOURNAL_ENTRY) {
      long position = Utils.readLong(header, at);
      if (position < FIRST_NAME || position > image.length - 4 || at + 2 * JOURNAL_ENTRY > COMMITS) {
        throw damaged("its journal writes to byte " + position);
      }
      Utils.writeInt(headerWord(at + 8), image, (int) position, 4);
      stage(position, headerWord(at + 8));
    }
    if (staged.length == 0) return;
    if (stream != null) commit();
    else System.arraycopy(image, FIRST_NAME, header, FIRST_NAME, WORDS);
  }

  private void scan(byte[] image) throws IOException {
    for (int word; (word = Utils.readInt(image, end * Block.UNIT, 4)) != 0; ) {
      Block block = new Block(end, word & 0xfffffff, word >>> 28, image, end * Block.UNIT);
      if (block.kind == 0 || block.kind > Block.DATA) throw damaged(block + " has the unknown kind " + block.kind);
      if (block.units == 0) throw damaged(block + " has no length");
      if (block.units > (image.length - 4) / Block.UNIT - end) throw damaged(block + " runs past the end of the file");
      found.add(block);
      end += block.units;
    }
    if (headerWord(END) < 0 || headerWord(END) > end) {
      throw damaged("its blocks stop at byte " + end * Block.UNIT + ", before the end that its header gives");
    }
  }

  /** Null unless a block began there when the file was read. */
  Block foundAt(int place) {
    for (int low = 0, high = found.size() - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      Block block = found.get(middle);
      if (block.place == place) return block;
      if (block.place < place) low = middle + 1;
      else high = middle - 1;
    }
    return null;
  }

  /** Takes the blocks that nothing refers to as free space. The file's own list of them only settles their order. */
  void reclaim(List<Block> unused) {
    int rank = 2 * unused.size();
    for (
      Block block = foundAt(headerWord(FIRST_FREE));
      block != null && block.kind == Block.FREE && block.freedAt == 0;

    ) {
      block.freedAt = rank--;
      block = foundAt(block.word(4));
    }
    for (Block block : unused) if (block.freedAt == 0) block.freedAt = rank--;
    freed = 2 * unused.size();
    free.addAll(unused);
  }

  int headerWord(int offset) {
    return Utils.readInt(header, offset, 4);
  }

  boolean hasHeader(byte[] other) {
    return Arrays.equals(header, other);
  }

  boolean isWritable() {
    return stream != null;
  }

  /** Comes before each change. A lock keeps most other writers out, but the original takes none. */
  void begin() throws IOException {
    if (stream == null) throw new IOException("The database " + name + " is closed, or a write to it has failed");
    if (locks != null) locks.awaitReaders();
    stream.setPosition(0);
    if (stream.read(scratch, 0, HEADER) != HEADER || !hasHeader(scratch)) {
      abandon();
      throw new IOException("Another program has changed the database " + name + "; open it again");
    }
    if (freeListDetached) return;
    // Keeping the list in the file right would take several writes for each change. It is put back by close.
    freeListDetached = true;
    stage(FIRST_FREE, 0);
    commit();
  }

  /** Writes a block whose first word is left blank in the content. It exists once the next commit is done. */
  Block add(int kind, byte[] content) throws IOException {
    int units = Block.unitsFor(content.length);
    if (
      !free.isEmpty() && free.first().units < units && freed - freedWhenJoined > free.size() / 2 + 64
    ) joinFreeBlocks();
    Block space = free.isEmpty() || free.first().units < units ? null : free.pollFirst();
    Block block;
    if (space == null) {
      units = Math.max(units, 2);
      if (units > MOST_UNITS - end) {
        abandon();
        throw new IOException("The database " + name + " has reached its limit of 2 GB");
      }
      block = new Block(end, units, kind, Arrays.copyOf(content, units * Block.UNIT + 4), 0);
      write(block.position(), block.bytes, 0, block.bytes.length);
      end += units;
      stage(END, end);
    } else {
      space.units -= units;
      block = new Block(space.place + space.units, units, kind, Arrays.copyOf(content, units * Block.UNIT), 0);
      write(block.position() + 4, block.bytes, 4, block.size() - 4);
    }
    stage(block.position(), block.firstWord());
    if (space != null && space.units > 0) keepFree(markFree(space));
    return block;
  }

  private Block markFree(Block block) {
    Block space = new Block(block.place, block.units, Block.FREE, null, 0);
    stage(space.position(), space.firstWord());
    return space;
  }

  private void keepFree(Block space) {
    space.freedAt = ++freed;
    free.add(space);
  }

  /** The space can be used again after the next commit. */
  void release(Block block) {
    released.add(markFree(block));
  }

  /** Each join is one word that changes nothing which a reader uses, so it needs no journal. */
  private void joinFreeBlocks() throws IOException {
    if (staged.length > 0) return;
    List<Block> byPlace = new ArrayList<>(free);
    byPlace.sort((a, b) -> a.place - b.place);
    free.clear();
    for (int i = 0; i < byPlace.size(); ) {
      Block run = byPlace.get(i++);
      int units = run.units;
      while (i < byPlace.size() && byPlace.get(i).place == run.place + units) units += byPlace.get(i++).units;
      if (units > run.units) {
        run = new Block(run.place, units, Block.FREE, null, 0);
        writeWord(run.position(), run.firstWord());
      }
      keepFree(run);
    }
    freedWhenJoined = freed;
  }

  void stage(long position, int word) {
    staged.add((int) position);
    staged.add(word);
  }

  void commit() throws IOException {
    Arrays.fill(header, 0, COMMITS, (byte) 0);
    System.arraycopy(header, 0, scratch, 0, HEADER);
    System.arraycopy(header, FIRST_NAME, scratch, 0, WORDS);
    for (int i = 0, at = JOURNAL; i < staged.length; i += 2, at += JOURNAL_ENTRY) {
      Utils.writeInt(staged.data[i], scratch, at + 4, 4);
      Utils.writeInt(staged.data[i + 1], scratch, at + 8, 4);
    }
    if (staged.length > 2) write(0, scratch, 0, HEADER);
    for (int i = 0; i < staged.length; i += 2) {
      if (staged.data[i] < HEADER - 3) Utils.writeInt(staged.data[i + 1], header, staged.data[i], 4);
      else writeWord(staged.data[i], staged.data[i + 1]);
    }
    Utils.writeInt(headerWord(COMMITS) + 1, header, COMMITS, 4);
    write(0, header, 0, HEADER);
    staged.clear();
    for (int i = 0; i < released.size(); i++) keepFree(released.get(i));
    released.clear();
  }

  private void writeWord(long position, int word) throws IOException {
    Utils.writeInt(word, scratch, 0, 4);
    write(position, scratch, 0, 4);
  }

  /** After a failure, memory and file may disagree, so nothing more is written. */
  void write(long position, byte[] bytes, int start, int length) throws IOException {
    try {
      stream.setPosition(position);
      stream.write(bytes, start, length);
    } catch (IOException e) {
      abandon();
      throw new IOException("Cannot write to the database " + name + ": " + e.getMessage(), e);
    }
  }

  /** The file as it is now, or null unless it is open for writing. */
  byte[] image() throws IOException {
    return stream == null ? null : DatabaseFiles.readAll(name, stream);
  }

  void close() throws IOException {
    if (stream == null) return;
    if (freeListDetached && !free.isEmpty()) {
      begin();
      int link = 0;
      for (Block block : free.descendingSet()) {
        if (block.bytes == null || block.kind != Block.FREE || block.word(4) != link) {
          Utils.writeInt((Block.FREE << 28) | block.units, scratch, 0, 4);
          Utils.writeInt(link, scratch, 4, 4);
          write(block.position(), scratch, 0, 8);
        }
        link = block.place;
      }
      stage(FIRST_FREE, link);
      commit();
    }
    abandon();
  }

  /** Lets go of the file without another write. */
  void abandon() throws IOException {
    RandomStream open = stream;
    stream = null;
    if (open != null) open.close();
  }
}
