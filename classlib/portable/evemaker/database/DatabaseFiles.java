package evemaker.database;

import eve.io.File;
import eve.io.FileRandomStream;
import eve.io.RandomStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Opens database files: one writer's program at a time, and any number of readers, which hold no file open. */
public final class DatabaseFiles {

  private static final int READ_ATTEMPTS = 20;
  /** On Linux, closing any descriptor of a file drops the program's lock on it, so each is opened only once. */
  private static final Set<RecordFile> WRITTEN = new HashSet<>();

  private DatabaseFiles() {}

  private static boolean isOnDisk(File file) {
    return file.getClass() == File.class;
  }

  private static RecordFile beingWritten(File file) throws IOException {
    String path = file.getCanonicalPath();
    for (RecordFile shared : WRITTEN) {
      if (!shared.canonicalPath.equals(path) || !shared.file.isSameFileSystem(file)) continue;
      if (!file.exists()) shared.blocks.abandon();
      if (shared.blocks.isWritable()) return shared;
    }
    return null;
  }

  static byte[] readAll(String name, RandomStream stream) throws IOException {
    long length = stream.getLength();
    if (length > Integer.MAX_VALUE - Block.UNIT) throw new IOException(
      "The database " + name + " is over the limit of 2 GB"
    );
    return read(stream, (int) length);
  }

  private static byte[] read(RandomStream stream, int length) throws IOException {
    byte[] bytes = new byte[length];
    stream.setPosition(0);
    for (int at = 0, count; at < length; at += count) {
      count = stream.read(bytes, at, length - at);
      if (count <= 0) return Arrays.copyOf(bytes, at);
    }
    return bytes;
  }

  /** A copy of the file, taken between two commits. */
  public static byte[] image(File file) throws IOException {
    RecordFile shared;
    synchronized (WRITTEN) {
      shared = beingWritten(file);
    }
    if (shared != null) {
      synchronized (shared) {
        if (shared.blocks.isWritable()) return shared.blocks.image();
      }
    }
    RandomAccessFile onDisk = isOnDisk(file) ? new RandomAccessFile(file.toJavaFile(), RandomStream.READ_ONLY) : null;
    try (
      RandomStream stream = onDisk == null
        ? file.toRandomStream(RandomStream.READ_ONLY)
        : FileRandomStream.toRandomStream(onDisk, RandomStream.READ_ONLY)
    ) {
      for (int attempt = 1; attempt <= READ_ATTEMPTS; attempt++) {
        byte[] image = readAll(file.toString(), stream);
        byte[] header = read(stream, Math.min(image.length, BlockFile.HEADER));
        if (
          Arrays.equals(header, Arrays.copyOf(image, header.length)) && stream.getLength() == image.length
        ) return image;
        if (attempt == 1 && onDisk != null) new FileLocks(onDisk).pauseWriter();
      }
    }
    throw new IOException("Another program changes the database " + file + " too often for it to be read");
  }

  /** Gives the known state if the file has not changed since. */
  static RecordFile openToRead(File file, RecordFile known) throws IOException {
    synchronized (WRITTEN) {
      RecordFile shared = beingWritten(file);
      if (shared != null) return shared;
    }
    if (!file.exists()) {
      if (known != null) return known;
      throw new FileNotFoundException("There is no database " + file);
    }
    if (known != null) {
      try (RandomStream stream = file.toRandomStream(RandomStream.READ_ONLY)) {
        byte[] header = read(stream, BlockFile.HEADER);
        if (known.blocks.hasHeader(header) || TextFormat.recognises(header)) return known;
      }
    }
    byte[] image = image(file);
    return new RecordFile(file, TextFormat.recognises(image) ? TextFormat.convert(file, image) : image, null);
  }

  static RecordFile openToWrite(File file) throws IOException {
    synchronized (WRITTEN) {
      RecordFile shared = beingWritten(file);
      while (shared == null) shared = tryToOpen(file);
      WRITTEN.add(shared);
      shared.writers++;
      return shared;
    }
  }

  /** Null if the file has been replaced, and must be opened again. */
  private static RecordFile tryToOpen(File file) throws IOException {
    RandomAccessFile onDisk = isOnDisk(file) ? lock(file) : null;
    RandomStream stream =
      onDisk == null
        ? file.toRandomStream(RandomStream.READ_WRITE)
        : FileRandomStream.toRandomStream(onDisk, RandomStream.READ_WRITE);
    RecordFile opened = null;
    try {
      byte[] image = readAll(file.toString(), stream);
      if (TextFormat.recognises(image)) {
        // The lengths differ if another program has migrated it since we opened it.
        if (file.getLength() == image.length) replace(file, TextFormat.convert(file, image), stream);
        return null;
      }
      opened = image.length == 0 ? create(file, stream) : new RecordFile(file, image, stream);
      if (onDisk != null) opened.blocks.locks = new FileLocks(onDisk);
      return opened;
    } finally {
      if (opened == null) stream.close();
    }
  }

  static RecordFile create(File file, RandomStream stream) throws IOException {
    stream.write(BlockFile.emptyImage());
    RecordFile created = new RecordFile(file, BlockFile.emptyImage(), stream);
    created.directory.writeInt(RecordFile.INDEX_FLAGS, 0);
    return created;
  }

  private static RandomAccessFile lock(File file) throws IOException {
    RandomAccessFile opened = new RandomAccessFile(file.toJavaFile(), RandomStream.READ_WRITE);
    if (new FileLocks(opened).becomeWriter()) return opened;
    opened.close();
    throw new IOException("Another program has the database " + file + " open for writing");
  }

  static boolean isLockedElsewhere(File file) {
    synchronized (WRITTEN) {
      try {
        if (isOnDisk(file) && beingWritten(file) == null) lock(file).close();
        return false;
      } catch (IOException e) {
        return true;
      }
    }
  }

  /** Puts a whole new file in place in one step. The stream is the old file's, or null. */
  public static void replace(File file, byte[] image, RandomStream old) throws IOException {
    File staged = file.getNew(file.getFullPath() + ".new");
    try (OutputStream out = staged.toWritableStream(false)) {
      out.write(image);
    }
    // Windows replaces no file that is open.
    if (old != null && java.io.File.separatorChar == '\\') old.close();
    if (isOnDisk(file)) Files.move(
      staged.toJavaFile().toPath(),
      file.toJavaFile().toPath(),
      StandardCopyOption.ATOMIC_MOVE
    );
    else if ((file.exists() && !file.delete()) || !staged.move(file)) throw new IOException("Cannot replace " + file);
  }

  /** Gives up one writer's share. */
  static void release(RecordFile shared) throws IOException {
    synchronized (WRITTEN) {
      if (--shared.writers > 0) return;
      WRITTEN.remove(shared);
      synchronized (shared) {
        shared.blocks.close();
      }
    }
  }
}
