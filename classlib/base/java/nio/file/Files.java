package java.nio.file;

import evemaker.internal.WholeReads;
import evemaker.internal.host.HostFiles;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.spi.FileSystemProvider;
import java.nio.file.spi.FileTypeDetector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import sun.nio.fs.NewFiles;

/** Operations on files and directories. */
public final class Files {

  private static final int COMPARED_BYTES = 8192;

  private Files() {}

  private static FileSystemProvider provider(Path path) {
    return path.getFileSystem().provider();
  }

  /** Null if they cannot be read. */
  private static BasicFileAttributes basics(Path path, LinkOption... options) {
    try {
      return provider(path).readAttributesIfExists(path, BasicFileAttributes.class, options);
    } catch (IOException e) {
      return null;
    }
  }

  private static boolean allows(Path path, AccessMode mode) {
    try {
      provider(path).checkAccess(path, mode);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static <V extends FileAttributeView> V view(Path path, Class<V> type, LinkOption... options) {
    V view = getFileAttributeView(path, type, options);
    if (view == null) throw new UnsupportedOperationException();
    return view;
  }

  public static boolean exists(Path path, LinkOption... options) {
    return provider(path).exists(path, options);
  }

  public static boolean notExists(Path path, LinkOption... options) {
    try {
      return provider(path).readAttributesIfExists(path, BasicFileAttributes.class, options) == null;
    } catch (IOException unknown) {
      return false;
    }
  }

  public static boolean isDirectory(Path path, LinkOption... options) {
    BasicFileAttributes attributes = basics(path, options);
    return attributes != null && attributes.isDirectory();
  }

  public static boolean isRegularFile(Path path, LinkOption... options) {
    BasicFileAttributes attributes = basics(path, options);
    return attributes != null && attributes.isRegularFile();
  }

  public static boolean isSymbolicLink(Path path) {
    BasicFileAttributes attributes = basics(path, LinkOption.NOFOLLOW_LINKS);
    return attributes != null && attributes.isSymbolicLink();
  }

  public static boolean isReadable(Path path) {
    return allows(path, AccessMode.READ);
  }

  public static boolean isWritable(Path path) {
    return allows(path, AccessMode.WRITE);
  }

  public static boolean isExecutable(Path path) {
    return allows(path, AccessMode.EXECUTE);
  }

  public static boolean isHidden(Path path) throws IOException {
    return provider(path).isHidden(path);
  }

  public static boolean isSameFile(Path first, Path second) throws IOException {
    return provider(first).isSameFile(first, second);
  }

  public static FileStore getFileStore(Path path) throws IOException {
    return provider(path).getFileStore(path);
  }

  public static long size(Path path) throws IOException {
    return readAttributes(path, BasicFileAttributes.class).size();
  }

  public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
    throws IOException {
    return provider(path).readAttributes(path, type, options);
  }

  public static <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
    return provider(path).getFileAttributeView(path, type, options);
  }

  public static Object getAttribute(Path path, String attribute, LinkOption... options) throws IOException {
    if (attribute.contains("*") || attribute.contains(",")) throw new IllegalArgumentException(attribute);
    return readAttributes(path, attribute, options).get(attribute.substring(attribute.indexOf(':') + 1));
  }

  public static Path setAttribute(Path path, String attribute, Object value, LinkOption... options) throws IOException {
    provider(path).setAttribute(path, attribute, value, options);
    return path;
  }

  public static Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
    return provider(path).readAttributes(path, names, options);
  }

  public static UserPrincipal getOwner(Path path, LinkOption... options) throws IOException {
    return view(path, FileOwnerAttributeView.class, options).getOwner();
  }

  public static Path setOwner(Path path, UserPrincipal owner) throws IOException {
    view(path, FileOwnerAttributeView.class).setOwner(owner);
    return path;
  }

  public static String probeContentType(Path path) throws IOException {
    for (FileTypeDetector detector : ServiceLoader.load(FileTypeDetector.class, ClassLoader.getSystemClassLoader())) {
      String type = detector.probeContentType(path);
      if (type != null) return type;
    }
    return java.net.URLConnection.guessContentTypeFromName(path.toString());
  }

  public static FileTime getLastModifiedTime(Path path, LinkOption... options) throws IOException {
    return readAttributes(path, BasicFileAttributes.class, options).lastModifiedTime();
  }

  public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
    view(path, BasicFileAttributeView.class).setTimes(Objects.requireNonNull(time), null, null);
    return path;
  }

  public static Set<PosixFilePermission> getPosixFilePermissions(Path path, LinkOption... options) throws IOException {
    return readAttributes(path, PosixFileAttributes.class, options).permissions();
  }

  public static Path setPosixFilePermissions(Path path, Set<PosixFilePermission> permissions) throws IOException {
    view(path, PosixFileAttributeView.class).setPermissions(permissions);
    return path;
  }

  public static SeekableByteChannel newByteChannel(Path path, OpenOption... options) throws IOException {
    return newByteChannel(path, new HashSet<>(Arrays.asList(options)));
  }

  public static SeekableByteChannel newByteChannel(
    Path path,
    Set<? extends OpenOption> options,
    FileAttribute<?>... attributes
  ) throws IOException {
    return provider(path).newByteChannel(path, options, attributes);
  }

  public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
    return provider(path).newInputStream(path, options);
  }

  public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
    return provider(path).newOutputStream(path, options);
  }

  public static BufferedReader newBufferedReader(Path path) throws IOException {
    return newBufferedReader(path, StandardCharsets.UTF_8);
  }

  public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
    return new BufferedReader(new InputStreamReader(newInputStream(path), charset.newDecoder()));
  }

  public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
    return newBufferedWriter(path, StandardCharsets.UTF_8, options);
  }

  public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), charset.newEncoder()));
  }

  public static byte[] readAllBytes(Path path) throws IOException {
    try (InputStream in = newInputStream(path)) {
      return in.readAllBytes();
    }
  }

  public static String readString(Path path) throws IOException {
    return readString(path, StandardCharsets.UTF_8);
  }

  public static String readString(Path path, Charset charset) throws IOException {
    if (isRegularFile(path) && size(path) > WholeReads.LONGEST_STRING) {
      WholeReads.checkArraySize(size(path));
      try (BufferedReader reader = newBufferedReader(path, charset)) {
        WholeReads.checkStringLength(reader);
      }
    }
    return charset
      .newDecoder()
      .decode(ByteBuffer.wrap(readAllBytes(path)))
      .toString();
  }

  public static List<String> readAllLines(Path path) throws IOException {
    return readAllLines(path, StandardCharsets.UTF_8);
  }

  public static List<String> readAllLines(Path path, Charset charset) throws IOException {
    try (BufferedReader reader = newBufferedReader(path, charset)) {
      List<String> lines = new ArrayList<>();
      for (String line; (line = reader.readLine()) != null; ) lines.add(line);
      return lines;
    }
  }

  public static Stream<String> lines(Path path) throws IOException {
    return lines(path, StandardCharsets.UTF_8);
  }

  public static Stream<String> lines(Path path, Charset charset) throws IOException {
    BufferedReader reader = newBufferedReader(path, charset);
    return closing(reader.lines(), reader);
  }

  private static <T> Stream<T> closing(Stream<T> stream, Closeable source) {
    return stream.onClose(() -> {
      try {
        source.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    });
  }

  public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
    Objects.requireNonNull(bytes);
    try (OutputStream out = newOutputStream(path, options)) {
      out.write(bytes);
    }
    return path;
  }

  public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
    throws IOException {
    return write(path, lines, StandardCharsets.UTF_8, options);
  }

  public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
    throws IOException {
    Objects.requireNonNull(lines);
    try (BufferedWriter writer = newBufferedWriter(path, charset, options)) {
      for (CharSequence line : lines) writer.append(line).append(System.lineSeparator());
    }
    return path;
  }

  public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
    return writeString(path, text, StandardCharsets.UTF_8, options);
  }

  public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
    throws IOException {
    ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text));
    return write(path, Arrays.copyOf(bytes.array(), bytes.limit()), options);
  }

  public static long mismatch(Path first, Path second) throws IOException {
    try (InputStream one = newInputStream(first); InputStream other = newInputStream(second)) {
      for (long position = 0; ; position += COMPARED_BYTES) {
        byte[] part = one.readNBytes(COMPARED_BYTES);
        int index = Arrays.mismatch(part, other.readNBytes(COMPARED_BYTES));
        if (index >= 0) return position + index;
        if (part.length < COMPARED_BYTES) return -1;
      }
    }
  }

  public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
    return NewFiles.file(path, attributes, false);
  }

  public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
    provider(path).createDirectory(path, attributes);
    return path;
  }

  public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
    if (isDirectory(path)) return path;
    Path parent = path.toAbsolutePath().getParent();
    boolean deep = parent != null && notExists(parent, LinkOption.NOFOLLOW_LINKS);
    if (deep) createDirectories(parent, attributes);
    try {
      createDirectory(path, attributes);
    } catch (FileAlreadyExistsException e) {
      if (!isDirectory(path)) throw e;
    }
    return deep ? path.toAbsolutePath() : path;
  }

  private static Path temporaryDirectory() {
    return Path.of(System.getProperty("java.io.tmpdir", HostFiles.temporaryDirectory()));
  }

  public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
    return createTempFile(temporaryDirectory(), prefix, suffix, attributes);
  }

  public static Path createTempFile(Path directory, String prefix, String suffix, FileAttribute<?>... attributes)
    throws IOException {
    return NewFiles.temporary(directory, prefix, suffix == null ? ".tmp" : suffix, attributes);
  }

  public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
    return createTempDirectory(temporaryDirectory(), prefix, attributes);
  }

  public static Path createTempDirectory(Path directory, String prefix, FileAttribute<?>... attributes)
    throws IOException {
    return NewFiles.temporary(directory, prefix, null, attributes);
  }

  public static Path createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
    provider(link).createSymbolicLink(link, target, attributes);
    return link;
  }

  public static Path createLink(Path link, Path existing) throws IOException {
    provider(link).createLink(link, existing);
    return link;
  }

  public static Path readSymbolicLink(Path link) throws IOException {
    return provider(link).readSymbolicLink(link);
  }

  public static void delete(Path path) throws IOException {
    provider(path).delete(path);
  }

  public static boolean deleteIfExists(Path path) throws IOException {
    return provider(path).deleteIfExists(path);
  }

  public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
    Objects.requireNonNull(in);
    for (CopyOption option : options) {
      if (Objects.requireNonNull(option) != StandardCopyOption.REPLACE_EXISTING) {
        throw new UnsupportedOperationException(option + " not supported");
      }
    }
    if (options.length > 0) deleteIfExists(target);
    try (OutputStream out = newOutputStream(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      return in.transferTo(out);
    }
  }

  public static long copy(Path source, OutputStream out) throws IOException {
    try (InputStream in = newInputStream(source)) {
      return in.transferTo(out);
    }
  }

  public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
    if (provider(source) == provider(target)) provider(source).copy(source, target, options);
    else ForeignCopies.copy(source, target, options);
    return target;
  }

  public static Path move(Path source, Path target, CopyOption... options) throws IOException {
    if (provider(source) == provider(target)) provider(source).move(source, target, options);
    else ForeignCopies.move(source, target, options);
    return target;
  }

  private static Stream<Path> streamOf(Iterator<Path> paths, Closeable source) {
    return closing(
      StreamSupport.stream(Spliterators.spliteratorUnknownSize(paths, Spliterator.DISTINCT), false),
      source
    );
  }

  public static Stream<Path> list(Path directory) throws IOException {
    DirectoryStream<Path> entries = newDirectoryStream(directory);
    return streamOf(entries.iterator(), entries);
  }

  public static DirectoryStream<Path> newDirectoryStream(Path directory) throws IOException {
    return newDirectoryStream(directory, entry -> true);
  }

  public static DirectoryStream<Path> newDirectoryStream(Path directory, String glob) throws IOException {
    PathMatcher matcher = directory.getFileSystem().getPathMatcher("glob:" + glob);
    return newDirectoryStream(directory, entry -> matcher.matches(entry.getFileName()));
  }

  public static DirectoryStream<Path> newDirectoryStream(Path directory, DirectoryStream.Filter<? super Path> filter)
    throws IOException {
    return provider(directory).newDirectoryStream(directory, filter);
  }

  public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) throws IOException {
    return walkFileTree(start, Collections.emptySet(), Integer.MAX_VALUE, visitor);
  }

  public static Path walkFileTree(
    Path start,
    Set<FileVisitOption> options,
    int maxDepth,
    FileVisitor<? super Path> visitor
  ) throws IOException {
    try (TreeWalk walk = new TreeWalk(start, maxDepth, !options.isEmpty())) {
      walk.visit(visitor);
    }
    return start;
  }

  public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
    return walk(start, Integer.MAX_VALUE, options);
  }

  public static Stream<Path> walk(Path start, int maxDepth, FileVisitOption... options) throws IOException {
    return find(start, maxDepth, (path, attributes) -> true, options);
  }

  public static Stream<Path> find(
    Path start,
    int maxDepth,
    BiPredicate<Path, BasicFileAttributes> matcher,
    FileVisitOption... options
  ) throws IOException {
    TreeWalk walk = new TreeWalk(start, maxDepth, options.length > 0);
    return streamOf(walk.matching(matcher), walk);
  }
}
