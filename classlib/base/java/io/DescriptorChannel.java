package java.io;

import evemaker.internal.Bounds;
import java.nio.BufferMemory;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Objects;

/** The channel of an open file. */
final class DescriptorChannel extends FileChannel {

  private static final int CHUNK_SIZE = 1 << 16;
  /** In place of a position: at the file's own, which then moves on. */
  private static final long HERE = -1;

  private final FileDescriptor descriptor;
  private final boolean readable;
  private final boolean writable;
  /** Null until the first lock, so that most programs carry nothing of locks. */
  private Closeable locks;

  private DescriptorChannel(FileDescriptor descriptor, boolean readable, boolean writable) {
    this.descriptor = descriptor;
    this.readable = readable;
    this.writable = writable;
  }

  static FileChannel of(FileDescriptor descriptor, boolean readable, boolean writable) {
    FileChannel channel = new DescriptorChannel(descriptor, readable, writable);
    descriptor.channel = channel;
    try {
      if (!descriptor.valid()) channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return channel;
  }

  private FileDescriptor opened() throws IOException {
    if (!isOpen() || !descriptor.valid()) throw new ClosedChannelException();
    if (Thread.currentThread().isInterrupted()) {
      close();
      throw new ClosedByInterruptException();
    }
    return descriptor;
  }

  private FileDescriptor forReading() throws IOException {
    opened();
    if (!readable) throw new NonReadableChannelException();
    return descriptor;
  }

  private FileDescriptor forWriting() throws IOException {
    opened();
    if (!writable) throw new NonWritableChannelException();
    return descriptor;
  }

  private static long checked(long position) {
    if (position < 0) throw new IllegalArgumentException("Negative position");
    return position;
  }

  public int read(ByteBuffer target) throws IOException {
    return readAt(target, HERE);
  }

  public int read(ByteBuffer target, long position) throws IOException {
    return readAt(target, checked(position));
  }

  private int readAt(ByteBuffer target, long position) throws IOException {
    forReading();
    if (target.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    if (!target.hasRemaining()) return 0;
    byte[] bytes = BufferMemory.bytes(target);
    int offset = BufferMemory.offset(target) + target.position();
    int length = target.remaining();
    int count =
      position == HERE ? descriptor.read(bytes, offset, length) : descriptor.readAt(bytes, offset, length, position);
    if (count > 0) target.position(target.position() + count);
    return count;
  }

  public int write(ByteBuffer source) throws IOException {
    return writeAt(source, HERE);
  }

  public int write(ByteBuffer source, long position) throws IOException {
    return writeAt(source, checked(position));
  }

  private int writeAt(ByteBuffer source, long position) throws IOException {
    forWriting();
    byte[] bytes = BufferMemory.bytes(source);
    int offset = BufferMemory.offset(source) + source.position();
    int length = source.remaining();
    if (position == HERE) descriptor.write(bytes, offset, length);
    else descriptor.writeAt(bytes, offset, length, position);
    source.position(source.limit());
    return length;
  }

  public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
    Bounds.check(targets.length, offset, length);
    long total = 0;
    for (int i = offset; i < offset + length; i++) {
      int count = read(targets[i]);
      if (count < 0) return total == 0 ? -1 : total;
      total += count;
      if (targets[i].hasRemaining()) break;
    }
    return total;
  }

  public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
    Bounds.check(sources.length, offset, length);
    long total = 0;
    for (int i = offset; i < offset + length; i++) total += write(sources[i]);
    return total;
  }

  public long position() throws IOException {
    return opened().position();
  }

  public FileChannel position(long position) throws IOException {
    opened();
    if (position < 0) throw new IllegalArgumentException();
    descriptor.seek(position);
    return this;
  }

  public long size() throws IOException {
    return opened().size();
  }

  public FileChannel truncate(long size) throws IOException {
    opened();
    if (size < 0) throw new IllegalArgumentException("Negative size");
    if (size < forWriting().size()) descriptor.resize(size);
    if (position() > size) descriptor.seek(size);
    return this;
  }

  public void force(boolean metadata) throws IOException {
    opened().sync();
  }

  public long transferTo(long position, long count, WritableByteChannel target) throws IOException {
    if (!target.isOpen()) throw new ClosedChannelException();
    forReading();
    if (position < 0 || count < 0) throw new IllegalArgumentException();
    ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(count, CHUNK_SIZE));
    long done = 0;
    while (done < count && read(chunk.clear().limit((int) Math.min(count - done, CHUNK_SIZE)), position + done) > 0) {
      done += target.write(chunk.flip());
      if (chunk.hasRemaining()) break;
    }
    return done;
  }

  public long transferFrom(ReadableByteChannel source, long position, long count) throws IOException {
    if (!source.isOpen()) throw new ClosedChannelException();
    forWriting();
    if (position < 0 || count < 0) throw new IllegalArgumentException();
    if (position > size()) return 0;
    ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(count, CHUNK_SIZE));
    long done = 0;
    while (done < count && source.read(chunk.clear().limit((int) Math.min(count - done, CHUNK_SIZE))) > 0) {
      done += write(chunk.flip(), position + done);
    }
    return done;
  }

  public MappedByteBuffer map(MapMode mode, long position, long size) throws IOException {
    opened();
    Objects.requireNonNull(mode, "Mode is null");
    checked(position);
    if (size < 0) throw new IllegalArgumentException("Negative size");
    if (size > Integer.MAX_VALUE) throw new IllegalArgumentException("Size exceeds Integer.MAX_VALUE");
    if (position + size < 0) throw new IllegalArgumentException("Position + size overflow");
    boolean isShared = mode == MapMode.READ_WRITE;
    if (isShared || mode == MapMode.PRIVATE) forWriting();
    else if (mode != MapMode.READ_ONLY) throw new UnsupportedOperationException();
    if (position + size > forReading().size()) {
      if (!writable) throw new IOException("Channel not open for writing - cannot extend file to required size");
      descriptor.resize(position + size);
    }
    if (mode == MapMode.PRIVATE) return BufferMemory.direct(descriptor.copy(position, (int) size), false, null);
    byte[] bytes = descriptor.map(position, (int) size, isShared);
    BufferMemory.Mapping mapping = new BufferMemory.Mapping() {
      public void force(int offset, int length) throws IOException {
        FileDescriptor.force(bytes, offset, length);
      }

      public void unmap() {
        FileDescriptor.unmap(bytes);
      }
    };
    return BufferMemory.direct(bytes, !isShared, mapping);
  }

  public FileLock lock(long position, long size, boolean shared) throws IOException {
    return newLock(position, size, shared).acquire(true);
  }

  public FileLock tryLock(long position, long size, boolean shared) throws IOException {
    return newLock(position, size, shared).acquire(false);
  }

  private DescriptorLock newLock(long position, long size, boolean shared) throws IOException {
    if (!isOpen()) throw new ClosedChannelException();
    if (shared && !readable) throw new NonReadableChannelException();
    if (!shared && !writable) throw new NonWritableChannelException();
    locks = () -> DescriptorLock.releaseAll(this);
    return new DescriptorLock(this, descriptor, position, size, shared);
  }

  protected void implCloseChannel() throws IOException {
    try {
      if (locks != null) locks.close();
    } finally {
      descriptor.close();
    }
  }
}
