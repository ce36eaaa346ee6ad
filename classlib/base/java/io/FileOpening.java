package java.io;

import evemaker.internal.WholeReads;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Opens a file as java.nio's options say; public only for java.nio. A failure's message is the system's reason alone. */
public final class FileOpening {

  private final String path;
  private final int permissions;
  private int flags = FileDescriptor.ALLOW_FOLDER;
  private boolean deletesOnClose;

  public FileOpening(String path, Iterable<? extends OpenOption> options, int permissions) {
    this.path = path;
    this.permissions = permissions;
    for (OpenOption option : options) flags |= flagsOf(Objects.requireNonNull(option));
    if (has(FileDescriptor.APPEND)) {
      if (has(FileDescriptor.READ)) throw new IllegalArgumentException("READ + APPEND not allowed");
      if (has(FileDescriptor.TRUNCATE)) throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
    }
    if (!has(FileDescriptor.WRITE)) {
      flags = (flags & (FileDescriptor.ALLOW_FOLDER | FileDescriptor.REFUSE_LINK)) | FileDescriptor.READ;
    }
  }

  private int flagsOf(OpenOption option) {
    if (option == StandardOpenOption.READ) return FileDescriptor.READ;
    if (option == StandardOpenOption.WRITE) return FileDescriptor.WRITE;
    if (option == StandardOpenOption.APPEND) return FileDescriptor.WRITE | FileDescriptor.APPEND;
    if (option == StandardOpenOption.TRUNCATE_EXISTING) return FileDescriptor.TRUNCATE;
    if (option == StandardOpenOption.CREATE) return FileDescriptor.CREATE;
    if (option == StandardOpenOption.CREATE_NEW) return FileDescriptor.CREATE | FileDescriptor.EXCLUSIVE;
    if (option == StandardOpenOption.SYNC || option == StandardOpenOption.DSYNC) return FileDescriptor.SYNCHRONOUS;
    if (option == LinkOption.NOFOLLOW_LINKS) return FileDescriptor.REFUSE_LINK;
    if (option == StandardOpenOption.DELETE_ON_CLOSE) deletesOnClose = true;
    else if (option != StandardOpenOption.SPARSE) throw new UnsupportedOperationException(option + " not supported");
    return 0;
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private FileDescriptor open() throws IOException {
    FileDescriptor descriptor = new FileDescriptor(path, flags, permissions);
    // The open file outlives its name, so this holds even if the program never closes it.
    if (deletesOnClose) new File(path).delete();
    return descriptor;
  }

  public FileChannel channel() throws IOException {
    return DescriptorChannel.of(open(), has(FileDescriptor.READ), has(FileDescriptor.WRITE));
  }

  // The streams act as a channel's, but spare a small program the loading of channels and buffers.

  public InputStream input() throws IOException {
    FileDescriptor descriptor = open();
    return new InputStream() {
      public int read() throws IOException {
        return opened(descriptor).read();
      }

      public int read(byte[] bytes, int offset, int length) throws IOException {
        return opened(descriptor).read(bytes, offset, length);
      }

      public byte[] readAllBytes() throws IOException {
        return WholeReads.bytes(this, opened(descriptor).size() - descriptor.position());
      }

      public long skip(long count) throws IOException {
        long size = opened(descriptor).size();
        if (size == 0) return super.skip(count);
        long from = descriptor.position();
        long step = count > 0 ? Math.min(count, size - from) : Math.max(count, -from);
        descriptor.seek(from + step);
        return step;
      }

      public int available() throws IOException {
        return opened(descriptor).available();
      }

      public void close() throws IOException {
        descriptor.close();
      }
    };
  }

  public OutputStream output() throws IOException {
    FileDescriptor descriptor = open();
    return new OutputStream() {
      public void write(int value) throws IOException {
        opened(descriptor).write(value);
      }

      public void write(byte[] bytes, int offset, int length) throws IOException {
        opened(descriptor).write(bytes, offset, length);
      }

      public void close() throws IOException {
        descriptor.close();
      }
    };
  }

  private static FileDescriptor opened(FileDescriptor descriptor) throws ClosedChannelException {
    if (!descriptor.valid()) throw new ClosedChannelException();
    return descriptor;
  }
}
