package java.nio.channels;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The channel of a file. */
public abstract class FileChannel
  extends AbstractInterruptibleChannel
  implements SeekableByteChannel, GatheringByteChannel, ScatteringByteChannel
{

  protected FileChannel() {}

  public static FileChannel open(Path path, OpenOption... options) throws IOException {
    return open(path, new HashSet<>(Arrays.asList(options)));
  }

  public static FileChannel open(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
    throws IOException {
    return path.getFileSystem().provider().newFileChannel(path, options, attributes);
  }

  public abstract int read(ByteBuffer target) throws IOException;

  public abstract int write(ByteBuffer source) throws IOException;

  public abstract long position() throws IOException;

  public abstract long size() throws IOException;

  public abstract int read(ByteBuffer target, long position) throws IOException;

  public abstract int write(ByteBuffer source, long position) throws IOException;

  public abstract long read(ByteBuffer[] targets, int offset, int length) throws IOException;

  public abstract long write(ByteBuffer[] sources, int offset, int length) throws IOException;

  public final long read(ByteBuffer[] targets) throws IOException {
    return read(targets, 0, targets.length);
  }

  public final long write(ByteBuffer[] sources) throws IOException {
    return write(sources, 0, sources.length);
  }

  public abstract FileChannel position(long position) throws IOException;

  public abstract FileChannel truncate(long size) throws IOException;

  public abstract void force(boolean metadata) throws IOException;

  public abstract long transferTo(long position, long count, WritableByteChannel target) throws IOException;

  public abstract long transferFrom(ReadableByteChannel source, long position, long count) throws IOException;

  public abstract MappedByteBuffer map(MapMode mode, long position, long size) throws IOException;

  public abstract FileLock lock(long position, long size, boolean shared) throws IOException;

  public abstract FileLock tryLock(long position, long size, boolean shared) throws IOException;

  public final FileLock lock() throws IOException {
    return lock(0, Long.MAX_VALUE, false);
  }

  public final FileLock tryLock() throws IOException {
    return tryLock(0, Long.MAX_VALUE, false);
  }

  /** How a file is mapped. */
  public static class MapMode {

    public static final MapMode READ_ONLY = new MapMode("READ_ONLY");
    public static final MapMode READ_WRITE = new MapMode("READ_WRITE");
    public static final MapMode PRIVATE = new MapMode("PRIVATE");
    private final String name;

    private MapMode(String name) {
      this.name = name;
    }

    public String toString() {
      return name;
    }
  }
}
