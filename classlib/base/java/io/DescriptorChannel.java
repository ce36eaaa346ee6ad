package java.io;

import evemaker.internal.Bounds;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/** The channel of an open file; public only so that java.nio can open one. */
public final class DescriptorChannel extends FileChannel {

  private final FileDescriptor descriptor;
  private final boolean readable;
  private final boolean writable;
  private String deleteOnClose;

  DescriptorChannel(FileDescriptor descriptor, boolean readable, boolean writable) {
    this.descriptor = descriptor;
    this.readable = readable;
    this.writable = writable;
  }

  /** Fails with the system's reason alone. */
  public static FileChannel open(String path, Set<? extends OpenOption> options) throws IOException {
    boolean append = options.contains(StandardOpenOption.APPEND);
    boolean truncate = options.contains(StandardOpenOption.TRUNCATE_EXISTING);
    boolean write = append || options.contains(StandardOpenOption.WRITE);
    boolean read = !write || options.contains(StandardOpenOption.READ);
    if (append && read) throw new IllegalArgumentException("READ + APPEND not allowed");
    if (append && truncate) throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
    int flags = read ? FileDescriptor.READ : 0;
    if (write) {
      flags |= FileDescriptor.WRITE | (append ? FileDescriptor.APPEND : 0) | (truncate ? FileDescriptor.TRUNCATE : 0);
      if (options.contains(StandardOpenOption.CREATE)) flags |= FileDescriptor.CREATE;
      if (options.contains(StandardOpenOption.CREATE_NEW)) flags |= FileDescriptor.CREATE | FileDescriptor.EXCLUSIVE;
    }
    DescriptorChannel channel = new DescriptorChannel(new FileDescriptor(path, flags), read, write);
    if (options.contains(StandardOpenOption.DELETE_ON_CLOSE)) channel.deleteOnClose = path;
    return channel;
  }

  private FileDescriptor opened() throws ClosedChannelException {
    if (!descriptor.valid()) throw new ClosedChannelException();
    return descriptor;
  }

  private FileDescriptor forWriting() throws ClosedChannelException {
    opened();
    if (!writable) throw new NonWritableChannelException();
    return descriptor;
  }

  public int read(ByteBuffer target) throws IOException {
    opened();
    if (!readable) throw new NonReadableChannelException();
    if (target.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    boolean inPlace = target.hasArray();
    byte[] bytes = inPlace ? target.array() : new byte[target.remaining()];
    int count = descriptor.read(bytes, inPlace ? target.arrayOffset() + target.position() : 0, target.remaining());
    if (count > 0 && inPlace) target.position(target.position() + count);
    else if (count > 0) target.put(bytes, 0, count);
    return count;
  }

  public int write(ByteBuffer source) throws IOException {
    forWriting();
    int count = source.remaining();
    if (source.hasArray()) {
      descriptor.write(source.array(), source.arrayOffset() + source.position(), count);
      source.position(source.limit());
    } else {
      byte[] bytes = new byte[count];
      source.get(bytes);
      descriptor.write(bytes, 0, count);
    }
    return count;
  }

  public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
    Bounds.check(targets.length, offset, length);
    long total = 0;
    for (int i = offset; i < offset + length; i++) {
      int count = read(targets[i]);
      if (count < 0) return total == 0 ? -1 : total;
      total += count;
    }
    return total;
  }

  public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
    Bounds.check(sources.length, offset, length);
    long total = 0;
    for (int i = offset; i < offset + length; i++) total += write(sources[i]);
    return total;
  }

  private long moveTo(long position) throws IOException {
    if (position < 0) throw new IllegalArgumentException("Negative position");
    long before = position();
    descriptor.seek(position);
    return before;
  }

  public synchronized int read(ByteBuffer target, long position) throws IOException {
    long before = moveTo(position);
    try {
      return read(target);
    } finally {
      descriptor.seek(before);
    }
  }

  public synchronized int write(ByteBuffer source, long position) throws IOException {
    long before = moveTo(position);
    try {
      return write(source);
    } finally {
      descriptor.seek(before);
    }
  }

  public long position() throws IOException {
    return opened().position();
  }

  public FileChannel position(long position) throws IOException {
    if (position < 0) throw new IllegalArgumentException();
    opened().seek(position);
    return this;
  }

  public long size() throws IOException {
    return opened().size();
  }

  public FileChannel truncate(long size) throws IOException {
    if (size < 0) throw new IllegalArgumentException("Negative size");
    if (size < forWriting().size()) descriptor.resize(size);
    if (position() > size) descriptor.seek(size);
    return this;
  }

  public void force(boolean metadata) throws IOException {
    opened().sync();
  }

  public long transferTo(long position, long count, WritableByteChannel target) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(1 << 16);
    long done = 0;
    while (
      done < count && read(chunk.clear().limit((int) Math.min(count - done, chunk.capacity())), position + done) > 0
    ) {
      done += target.write(chunk.flip());
      if (chunk.hasRemaining()) break;
    }
    return done;
  }

  public long transferFrom(ReadableByteChannel source, long position, long count) throws IOException {
    if (position > forWriting().size()) return 0;
    ByteBuffer chunk = ByteBuffer.allocate(1 << 16);
    long done = 0;
    while (done < count && source.read(chunk.clear().limit((int) Math.min(count - done, chunk.capacity()))) > 0)
      done += write(chunk.flip(), position + done);
    return done;
  }

  public MappedByteBuffer map(MapMode mode, long position, long size) throws IOException {
    if (mode == MapMode.READ_WRITE) {
      throw new UnsupportedOperationException("FileChannel.map(READ_WRITE) is not implemented");
    }
    if (size < 0) throw new IllegalArgumentException("Negative size");
    if (size > Integer.MAX_VALUE) throw new IllegalArgumentException("Size exceeds Integer.MAX_VALUE");
    if (position + size > size()) {
      throw new IOException("Channel not open for writing - cannot extend file to required size");
    }
    ByteBuffer content = ByteBuffer.allocateDirect((int) size);
    while (content.hasRemaining()) {
      if (read(content, position + content.position()) < 0) break;
    }
    return (MappedByteBuffer) (mode == MapMode.READ_ONLY ? content.clear().asReadOnlyBuffer() : content.clear());
  }

  public boolean isOpen() {
    return descriptor.valid();
  }

  protected void implCloseChannel() throws IOException {
    descriptor.close();
    if (deleteOnClose != null) new File(deleteOnClose).delete();
  }
}
