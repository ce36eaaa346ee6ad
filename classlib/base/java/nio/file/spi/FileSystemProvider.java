package java.nio.file.spi;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import sun.nio.fs.StreamOptions;

/** Carries out the operations on the file systems of one URI scheme. */
public abstract class FileSystemProvider {

  private static List<FileSystemProvider> installed;

  /** Opens a channel as a stream. Held as an object, so that a target with only the host's provider carries no channels. */
  private interface Streams {
    Closeable open(Path path, Set<OpenOption> options, boolean isOutput) throws IOException;
  }

  private final Streams streams;

  protected FileSystemProvider() {
    streams = (path, options, isOutput) -> {
      SeekableByteChannel channel = newByteChannel(path, options);
      return isOutput ? Channels.newOutputStream(channel) : Channels.newInputStream(channel);
    };
  }

  /** For the host's provider, which has streams of its own. */
  protected FileSystemProvider(Void withoutStreams) {
    streams = null;
  }

  public static synchronized List<FileSystemProvider> installedProviders() {
    if (installed != null) return installed;
    Map<String, FileSystemProvider> byScheme = new LinkedHashMap<>();
    byScheme.put("file", FileSystems.getDefault().provider());
    for (FileSystemProvider each : ServiceLoader.load(FileSystemProvider.class, ClassLoader.getSystemClassLoader())) {
      byScheme.putIfAbsent(each.getScheme().toLowerCase(), each);
    }
    installed = Collections.unmodifiableList(new ArrayList<>(byScheme.values()));
    return installed;
  }

  public abstract String getScheme();

  public abstract FileSystem newFileSystem(URI uri, Map<String, ?> settings) throws IOException;

  public abstract FileSystem getFileSystem(URI uri);

  public abstract Path getPath(URI uri);

  public abstract SeekableByteChannel newByteChannel(
    Path path,
    Set<? extends OpenOption> options,
    FileAttribute<?>... attributes
  ) throws IOException;

  public abstract DirectoryStream<Path> newDirectoryStream(Path directory, DirectoryStream.Filter<? super Path> filter)
    throws IOException;

  public abstract void createDirectory(Path directory, FileAttribute<?>... attributes) throws IOException;

  public abstract void delete(Path path) throws IOException;

  public abstract void copy(Path source, Path target, CopyOption... options) throws IOException;

  public abstract void move(Path source, Path target, CopyOption... options) throws IOException;

  public abstract boolean isSameFile(Path first, Path second) throws IOException;

  public abstract boolean isHidden(Path path) throws IOException;

  public abstract FileStore getFileStore(Path path) throws IOException;

  public abstract void checkAccess(Path path, AccessMode... modes) throws IOException;

  public abstract <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options);

  public abstract <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
    throws IOException;

  public abstract Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException;

  public abstract void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException;

  public FileSystem newFileSystem(Path path, Map<String, ?> settings) throws IOException {
    throw new UnsupportedOperationException();
  }

  public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
    return (InputStream) streams.open(path, StreamOptions.forInput(options), false);
  }

  public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
    return (OutputStream) streams.open(path, StreamOptions.forOutput(options), true);
  }

  public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
    throws IOException {
    throw new UnsupportedOperationException();
  }

  public AsynchronousFileChannel newAsynchronousFileChannel(
    Path path,
    Set<? extends OpenOption> options,
    ExecutorService executor,
    FileAttribute<?>... attributes
  ) throws IOException {
    throw new UnsupportedOperationException();
  }

  public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
    throw new UnsupportedOperationException();
  }

  public void createLink(Path link, Path existing) throws IOException {
    throw new UnsupportedOperationException();
  }

  public Path readSymbolicLink(Path link) throws IOException {
    throw new UnsupportedOperationException();
  }

  public boolean deleteIfExists(Path path) throws IOException {
    try {
      delete(path);
      return true;
    } catch (NoSuchFileException absent) {
      return false;
    }
  }

  public boolean exists(Path path, LinkOption... options) {
    try {
      if (options.length == 0) checkAccess(path);
      else readAttributes(path, BasicFileAttributes.class, options);
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  public <A extends BasicFileAttributes> A readAttributesIfExists(Path path, Class<A> type, LinkOption... options)
    throws IOException {
    try {
      return readAttributes(path, type, options);
    } catch (NoSuchFileException absent) {
      return null;
    }
  }
}
