package java.io;

import evemaker.internal.Bounds;

/** An open file or a standard stream, and the operations that streams and channels share. */
public final class FileDescriptor {

  static final int READ = 1;
  static final int WRITE = 2;
  static final int CREATE = 4;
  static final int EXCLUSIVE = 8;
  static final int TRUNCATE = 16;
  static final int APPEND = 32;
  static final int REFUSE_LINK = 64;
  static final int ALLOW_FOLDER = 128;
  static final int SYNCHRONOUS = 256;
  static final int UNLOCKED = 0;
  static final int SHARED_LOCK = 1;
  static final int EXCLUSIVE_LOCK = 2;
  private static final int CLOSED = -1;
  private static final int FILE = 3;

  public static final FileDescriptor in = new FileDescriptor(0);
  public static final FileDescriptor out = new FileDescriptor(1);
  public static final FileDescriptor err = new FileDescriptor(2);

  /** The number of a standard stream, FILE or CLOSED. */
  private int kind;
  private Object file;
  private byte[] single;
  /** Closes with the descriptor. */
  Closeable channel;

  public FileDescriptor() {
    this(CLOSED);
  }

  private FileDescriptor(int kind) {
    this.kind = kind;
  }

  /** Fails with the system's reason alone. */
  FileDescriptor(String path, int flags) throws IOException {
    this(path, flags, 0666);
  }

  FileDescriptor(String path, int flags, int permissions) throws IOException {
    file = openFile(path, flags, permissions);
    kind = FILE;
  }

  static FileDescriptor open(File file, int flags) throws FileNotFoundException {
    String path = file.getPath();
    if (path.indexOf(0) >= 0) throw new FileNotFoundException("Invalid file path");
    try {
      return new FileDescriptor(path, flags);
    } catch (IOException e) {
      throw new FileNotFoundException(path + " (" + e.getMessage() + ")");
    }
  }

  public boolean valid() {
    return kind != CLOSED;
  }

  public void sync() throws SyncFailedException {
    try {
      if (isFile()) syncFile(file);
    } catch (IOException e) {
      throw new SyncFailedException("sync failed");
    }
  }

  boolean isFile() throws IOException {
    if (kind == CLOSED) throw new IOException("Stream Closed");
    return kind == FILE;
  }

  private Object seekable() throws IOException {
    if (!isFile()) throw new IOException("Illegal seek");
    return file;
  }

  int read() throws IOException {
    if (single == null) single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  int read(byte[] bytes, int offset, int length) throws IOException {
    Bounds.check(bytes.length, offset, length);
    if (length == 0) return 0;
    if (isFile()) return readFile(file, bytes, offset, length);
    if (kind != 0) throw new IOException("Bad file descriptor");
    return readStandard(bytes, offset, length);
  }

  int available() throws IOException {
    return isFile() ? availableInFile(file) : availableStandard();
  }

  void write(int value) throws IOException {
    if (single == null) single = new byte[1];
    single[0] = (byte) value;
    write(single, 0, 1);
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    Bounds.check(bytes.length, offset, length);
    if (length == 0) return;
    if (isFile()) writeFile(file, bytes, offset, length);
    else writeStandard(kind, bytes, offset, length);
  }

  /** Writes text as UTF-8 without making a Java array of it. */
  void print(String text) throws IOException {
    if (isFile()) printFile(file, text);
    else printStandard(kind, text);
  }

  long position() throws IOException {
    return positionInFile(seekable());
  }

  void seek(long position) throws IOException {
    if (position < 0) throw new IOException("Invalid argument");
    seekFile(seekable(), position);
  }

  long size() throws IOException {
    return sizeOfFile(seekable());
  }

  void resize(long size) throws IOException {
    if (size < 0) throw new IOException("Invalid argument");
    resizeFile(seekable(), size);
  }

  int readAt(byte[] bytes, int offset, int length, long position) throws IOException {
    return readFileAt(seekable(), bytes, offset, length, position);
  }

  void writeAt(byte[] bytes, int offset, int length, long position) throws IOException {
    writeFileAt(seekable(), bytes, offset, length, position);
  }

  /** The same for each descriptor of one file. */
  String identity() throws IOException {
    return identityOf(seekable());
  }

  /** False if another process holds a lock in the way. */
  boolean lock(int kind, long start, long length) throws IOException {
    return lockFile(seekable(), kind, start, length);
  }

  byte[] map(long start, int length, boolean isWritable) throws IOException {
    return mapFile(seekable(), start, length, isWritable);
  }

  byte[] copy(long start, int length) throws IOException {
    return copyOfFile(seekable(), start, length);
  }

  void close() throws IOException {
    if (channel != null) channel.close();
    boolean wasFile = kind == FILE;
    kind = CLOSED;
    if (wasFile) closeFile(file);
  }

  private static native int readStandard(byte[] bytes, int offset, int length) throws IOException;

  private static native int availableStandard() throws IOException;

  private static native void writeStandard(int stream, byte[] bytes, int offset, int length) throws IOException;

  private static native void printStandard(int stream, String text) throws IOException;

  private static native Object openFile(String path, int flags, int permissions) throws IOException;

  private static native int readFile(Object file, byte[] bytes, int offset, int length) throws IOException;

  private static native void writeFile(Object file, byte[] bytes, int offset, int length) throws IOException;

  private static native void printFile(Object file, String text) throws IOException;

  private static native int availableInFile(Object file) throws IOException;

  private static native long positionInFile(Object file) throws IOException;

  private static native void seekFile(Object file, long position);

  private static native long sizeOfFile(Object file) throws IOException;

  private static native void resizeFile(Object file, long size) throws IOException;

  private static native void syncFile(Object file) throws IOException;

  private static native void closeFile(Object file) throws IOException;

  private static native int readFileAt(Object file, byte[] bytes, int offset, int length, long position)
    throws IOException;

  private static native void writeFileAt(Object file, byte[] bytes, int offset, int length, long position)
    throws IOException;

  private static native String identityOf(Object file);

  private static native boolean lockFile(Object file, int kind, long start, long length) throws IOException;

  private static native byte[] mapFile(Object file, long start, int length, boolean isWritable) throws IOException;

  private static native byte[] copyOfFile(Object file, long start, int length) throws IOException;

  /** Takes what {@link #map} gave. */
  static native void force(byte[] mapped, int offset, int length) throws IOException;

  static native void unmap(byte[] mapped);
}
