package java.util.zip;

import java.io.Closeable;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads any entry of a zip archive through its central directory. */
public class ZipFile implements Closeable {

  public static final int OPEN_READ = 1;
  public static final int OPEN_DELETE = 4;

  private final String name;
  /** Not a channel, which an interrupt of any reader would close. */
  private final RandomAccessFile source;
  private boolean closed;
  private final List<ZipEntry> entries = new ArrayList<>();
  private final Map<String, ZipEntry> byName = new LinkedHashMap<>();
  private String comment;

  public ZipFile(String name) throws IOException {
    this(new File(name));
  }

  public ZipFile(String name, Charset charset) throws IOException {
    this(new File(name), charset);
  }

  public ZipFile(File file) throws IOException {
    this(file, OPEN_READ);
  }

  public ZipFile(File file, Charset charset) throws IOException {
    this(file, OPEN_READ, charset);
  }

  public ZipFile(File file, int mode) throws IOException {
    this(file, mode, StandardCharsets.UTF_8);
  }

  public ZipFile(File file, int mode, Charset charset) throws IOException {
    if ((mode & ~OPEN_DELETE) != OPEN_READ) {
      throw new IllegalArgumentException("Illegal mode: 0x" + Integer.toHexString(mode));
    }
    name = file.getPath();
    if (!file.exists()) throw new NoSuchFileException(name);
    source = new RandomAccessFile(file, "r");
    try {
      readDirectory(charset);
    } catch (IOException | IndexOutOfBoundsException | BufferUnderflowException e) {
      source.close();
      throw e instanceof IOException ? (IOException) e : new ZipException("invalid CEN header (bad header size)");
    }
    if ((mode & OPEN_DELETE) != 0) file.delete();
  }

  private int readAt(long position, byte[] bytes, int offset, int length) throws IOException {
    synchronized (source) {
      source.seek(position);
      return source.read(bytes, offset, length);
    }
  }

  private ByteBuffer read(long position, int size) throws IOException {
    ByteBuffer record = ZipFormat.record(size);
    for (int done = 0, count; done < size; done += count) {
      count = readAt(position + done, record.array(), done, size - done);
      if (count < 0) throw new EOFException();
    }
    return record;
  }

  private void readDirectory(Charset charset) throws IOException {
    long length = source.length();
    if (length == 0) throw new ZipException("zip file is empty");
    ByteBuffer tail = read(Math.max(0, length - 0x10100), (int) Math.min(length, 0x10100));
    int at = tail.limit() - ZipFormat.END_SIZE;
    while (
        at >= 0 && (tail.getInt(at) != ZipFormat.END || at + ZipFormat.END_SIZE + tail.getChar(at + 20) > tail.limit())
      )
      at--;
    if (at < 0) throw new ZipException("zip END header not found");
    if (tail.getChar(at + 20) > 0) {
      comment = new String(tail.array(), at + ZipFormat.END_SIZE, tail.getChar(at + 20), charset);
    }
    long size = ZipFormat.u4(tail, at + 12);
    long offset = ZipFormat.u4(tail, at + 16);
    int wide = at - ZipFormat.LOCATOR_64_SIZE - ZipFormat.END_64_SIZE;
    if (wide >= 0 && tail.getInt(wide) == ZipFormat.END_64) {
      size = tail.getLong(wide + 40);
      offset = tail.getLong(wide + 48);
      at = wide;
    }
    long start = length - tail.limit() + at - size;
    if (start < 0 || size >>> 31 != 0) throw new ZipException("invalid END header (bad central directory size)");
    if (offset < 0 || start < offset) throw new ZipException("invalid END header (bad central directory offset)");
    // Whatever stands before the archive, such as a launcher, shifts every offset.
    for (ByteBuffer directory = read(start, (int) size); directory.hasRemaining(); ) readEntry(
      directory,
      start - offset,
      charset
    );
  }

  private static byte[] take(ByteBuffer from, int size) {
    byte[] bytes = new byte[size];
    from.get(bytes);
    return bytes;
  }

  private void readEntry(ByteBuffer directory, long shift, Charset charset) throws IOException {
    int at = directory.position();
    if (directory.getInt(at) != ZipFormat.CENTRAL_HEADER) throw new ZipException("invalid CEN header (bad signature)");
    if ((directory.getChar(at + 8) & ZipFormat.UTF8_NAMES) != 0) charset = StandardCharsets.UTF_8;
    long offset = ZipFormat.u4(directory, at + 42);
    directory.position(at + ZipFormat.CENTRAL_HEADER_SIZE);
    ZipEntry entry = new ZipEntry(new String(take(directory, directory.getChar(at + 28)), charset));
    entry.headerOffset =
      shift + ZipFormat.widen(offset, entry.readShared(directory, at + 8, take(directory, directory.getChar(at + 30))));
    if (directory.getChar(at + 32) > 0) {
      entry.comment = new String(take(directory, directory.getChar(at + 32)), charset);
    }
    if ((entry.flags & ZipFormat.ENCRYPTED) != 0) throw new ZipException("invalid CEN header (encrypted entry)");
    if (entry.method != ZipEntry.STORED && entry.method != ZipEntry.DEFLATED) {
      throw new ZipException("invalid CEN header (bad compression method: " + entry.method + ")");
    }
    entries.add(entry);
    byName.put(entry.name, entry);
  }

  private void requireOpen() {
    if (closed) throw new IllegalStateException("zip file closed");
  }

  public ZipEntry getEntry(String name) {
    requireOpen();
    ZipEntry entry = byName.get(Objects.requireNonNull(name, "name"));
    if (entry == null) entry = byName.get(name + "/");
    return entry == null ? null : new ZipEntry(entry);
  }

  private List<ZipEntry> copies() {
    requireOpen();
    List<ZipEntry> copies = new ArrayList<>();
    for (ZipEntry entry : entries) copies.add(new ZipEntry(entry));
    return copies;
  }

  public Enumeration<? extends ZipEntry> entries() {
    return Collections.enumeration(copies());
  }

  public Stream<? extends ZipEntry> stream() {
    return copies().stream();
  }

  /** In the archive's order, without the cost of making entries; for JarFile. */
  protected static Iterable<String> entryNames(ZipFile zip) {
    zip.requireOpen();
    return zip.byName.keySet();
  }

  public int size() {
    requireOpen();
    return entries.size();
  }

  public String getName() {
    return name;
  }

  public String getComment() {
    requireOpen();
    return comment;
  }

  public void close() throws IOException {
    closed = true;
    source.close();
  }

  public InputStream getInputStream(ZipEntry wanted) throws IOException {
    requireOpen();
    ZipEntry entry = byName.get(Objects.requireNonNull(wanted, "entry").name);
    if (entry == null) return null;
    ByteBuffer header = read(entry.headerOffset, ZipFormat.LOCAL_HEADER_SIZE);
    if (header.getInt(0) != ZipFormat.LOCAL_HEADER) {
      throw new ZipException("ZipFile invalid LOC header (bad signature)");
    }
    InputStream stored = new Section(
      entry.headerOffset + header.limit() + header.getChar(26) + header.getChar(28),
      entry.compressedSize
    );
    if (entry.method == ZipEntry.STORED) return stored;
    return new InflaterInputStream(stored, new Inflater(true), (int) Math.min(entry.compressedSize + 1, 1 << 16)) {
      public int available() {
        return (int) Math.min(entry.size - inf.getBytesWritten(), Integer.MAX_VALUE);
      }
    };
  }

  private final class Section extends InputStream {

    private long position;
    private final long end;

    Section(long start, long size) {
      position = start;
      end = start + size;
    }

    public int read() throws IOException {
      byte[] single = new byte[1];
      return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (closed) throw new IOException("Stream closed");
      if (position >= end) return -1;
      int count = readAt(position, bytes, offset, Math.min(length, available()));
      position += Math.max(count, 0);
      return count;
    }

    public long skip(long count) {
      long step = Math.max(0, Math.min(count, end - position));
      position += step;
      return step;
    }

    public int available() {
      return (int) Math.min(end - position, Integer.MAX_VALUE);
    }
  }
}
