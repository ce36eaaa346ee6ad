package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import evemaker.internal.host.PathText;
import java.io.File;
import java.io.FileOpening;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.LinkOption;
import java.nio.file.NotLinkException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;

/** The provider of the scheme {@code file}. */
final class HostProvider extends FileSystemProvider {

  static final HostProvider INSTANCE = new HostProvider();

  private HostProvider() {
    super(null);
  }

  public String getScheme() {
    return "file";
  }

  public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
    getFileSystem(uri);
    throw new FileSystemAlreadyExistsException();
  }

  public FileSystem getFileSystem(URI uri) {
    if (!"file".equalsIgnoreCase(uri.getScheme())) throw new IllegalArgumentException(
      "URI does not match this provider"
    );
    if (!"/".equals(uri.getPath())) throw new IllegalArgumentException("Path component should be '/'");
    return HostFileSystem.INSTANCE;
  }

  public Path getPath(URI uri) {
    return new File(uri).toPath();
  }

  private static int permissionsIn(FileAttribute<?>[] attributes, int permissions) {
    for (FileAttribute<?> attribute : attributes) {
      String name = attribute.name();
      if (!name.equals("posix:permissions") && !name.equals("unix:permissions")) {
        throw new UnsupportedOperationException("'" + name + "' not supported as initial attribute");
      }
      permissions = HostAttributes.bitsOf(attribute.value());
    }
    return permissions;
  }

  public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
    return HostCalls.get(path, null, new FileOpening(HostCalls.name(path), StreamOptions.forInput(options), 0)::input);
  }

  public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
    return HostCalls.get(
      path,
      null,
      new FileOpening(HostCalls.name(path), StreamOptions.forOutput(options), 0666)::output
    );
  }

  public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
    throws IOException {
    return HostCalls.get(
      path,
      null,
      new FileOpening(HostCalls.name(path), options, permissionsIn(attributes, 0666))::channel
    );
  }

  public SeekableByteChannel newByteChannel(
    Path path,
    Set<? extends OpenOption> options,
    FileAttribute<?>... attributes
  ) throws IOException {
    return newFileChannel(path, options, attributes);
  }

  public AsynchronousFileChannel newAsynchronousFileChannel(
    Path path,
    Set<? extends OpenOption> options,
    ExecutorService executor,
    FileAttribute<?>... attributes
  ) throws IOException {
    if (options.contains(StandardOpenOption.APPEND)) throw new UnsupportedOperationException("APPEND not allowed");
    return new PooledFileChannel(newFileChannel(path, options, attributes), options, executor);
  }

  /** Without a channel, which most programs then never load. */
  void createFile(Path path, FileAttribute<?>[] attributes, int permissions) throws IOException {
    Set<OpenOption> options = StreamOptions.forOutput(new OpenOption[] { StandardOpenOption.CREATE_NEW });
    HostCalls.get(
      path,
      null,
      new FileOpening(HostCalls.name(path), options, permissionsIn(attributes, permissions))::output
    ).close();
  }

  public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
    throws IOException {
    return new HostEntries(folder, filter);
  }

  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    createDirectory(folder, attributes, 0777);
  }

  void createDirectory(Path folder, FileAttribute<?>[] attributes, int permissions) throws IOException {
    HostCalls.run(folder, null, () ->
      HostFiles.makeDirectory(HostCalls.name(folder), permissionsIn(attributes, permissions))
    );
  }

  public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
    if (attributes.length > 0) {
      throw new UnsupportedOperationException("Initial file attributesnot supported when creating symbolic link");
    }
    HostCalls.run(link, null, () -> HostFiles.makeLink(HostCalls.name(link), HostCalls.name(target), true));
  }

  public void createLink(Path link, Path existing) throws IOException {
    HostCalls.run(link, existing, () -> HostFiles.makeLink(HostCalls.name(link), HostCalls.name(existing), false));
  }

  public Path readSymbolicLink(Path link) throws IOException {
    if (HostAttributes.statusOf(link, false)[HostFiles.KIND] != HostFiles.LINK) throw new NotLinkException(
      link.toString()
    );
    return new HostPath(PathText.tidy(HostFiles.readLink(link.toString())));
  }

  public void delete(Path path) throws IOException {
    HostCalls.run(path, null, () -> HostFiles.remove(HostCalls.name(path)));
  }

  public void copy(Path source, Path target, CopyOption... options) throws IOException {
    HostCopies.copy(source, target, options);
  }

  public void move(Path source, Path target, CopyOption... options) throws IOException {
    HostCopies.move(source, target, options);
  }

  public boolean isSameFile(Path first, Path second) throws IOException {
    if (first.equals(second)) return true;
    if (!(Objects.requireNonNull(second) instanceof HostPath)) return false;
    Object key = new HostAttributes(HostAttributes.statusOf(first, true)).fileKey();
    if (key == null) return first.toRealPath().equals(second.toRealPath());
    return key.equals(new HostAttributes(HostAttributes.statusOf(second, true)).fileKey());
  }

  public boolean isHidden(Path path) {
    return path.toFile().isHidden();
  }

  public FileStore getFileStore(Path path) throws IOException {
    return HostStore.of(path);
  }

  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    HostAttributes.statusOf(path, true);
    for (AccessMode mode : modes) {
      if (!HostFiles.allows(HostCalls.name(path), HostFiles.READ >> mode.ordinal())) throw new AccessDeniedException(
        path.toString()
      );
    }
  }

  public boolean exists(Path path, LinkOption... options) {
    return HostFiles.kind(HostCalls.name(path), options.length == 0) != HostFiles.MISSING;
  }

  private static HostView view(Path path, LinkOption[] options, String name) {
    return new HostView(HostPath.from(path), options.length == 0, name);
  }

  public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
    if (type == BasicFileAttributeView.class) return type.cast(view(path, options, "basic"));
    if (type == PosixFileAttributeView.class) return type.cast(view(path, options, "posix"));
    if (type == FileOwnerAttributeView.class) return type.cast(view(path, options, "owner"));
    boolean isDos = Objects.requireNonNull(type) == DosFileAttributeView.class && HostFileSystem.IS_WINDOWS;
    return isDos ? type.cast(new DosView(view(path, options, "basic"))) : null;
  }

  public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
    throws IOException {
    if (type == BasicFileAttributes.class || type == PosixFileAttributes.class) {
      return type.cast(new HostAttributes(HostAttributes.statusOf(path, options.length == 0)));
    }
    if (Objects.requireNonNull(type) != DosFileAttributes.class) throw new UnsupportedOperationException();
    return type.cast(new DosView(view(path, options, "basic")).readAttributes());
  }

  public <A extends BasicFileAttributes> A readAttributesIfExists(Path path, Class<A> type, LinkOption... options)
    throws IOException {
    if (type != BasicFileAttributes.class) return super.readAttributesIfExists(path, type, options);
    // Asking is often answered by no, and an exception is slow to make.
    long[] status = HostCalls.get(path, null, () -> HostFiles.readStatus(HostCalls.name(path), options.length == 0));
    return status[HostFiles.KIND] == HostFiles.MISSING ? null : type.cast(new HostAttributes(status));
  }

  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
    return new NamedAttributes(view(path, options, "basic"), names).read();
  }

  public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
    new NamedAttributes(view(path, options, "basic"), name).write(value);
  }
}
