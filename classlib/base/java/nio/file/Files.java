package java.nio.file;

import evemaker.internal.WholeReads;
import evemaker.internal.host.HostFiles;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.DescriptorChannel;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Operations on files and directories. */
public final class Files {

  private static final int COMPARED_BYTES = 8192;

  private Files() {}

  private static boolean has(Object[] options, Object wanted) {
    return Arrays.asList(options).contains(wanted);
  }

  private static int kind(Path path, LinkOption... options) {
    return HostFiles.kind(HostCalls.name(path), options.length == 0);
  }

  private static boolean isTaken(Path path) {
    return HostFiles.kind(HostCalls.name(path), false) != HostFiles.MISSING;
  }

  public static boolean exists(Path path, LinkOption... options) {
    return kind(path, options) != HostFiles.MISSING;
  }

  public static boolean notExists(Path path, LinkOption... options) {
    return !exists(path, options);
  }

  public static boolean isDirectory(Path path, LinkOption... options) {
    return kind(path, options) == HostFiles.DIRECTORY;
  }

  public static boolean isRegularFile(Path path, LinkOption... options) {
    return kind(path, options) == HostFiles.FILE;
  }

  public static boolean isSymbolicLink(Path path) {
    return kind(path, LinkOption.NOFOLLOW_LINKS) == HostFiles.LINK;
  }

  public static boolean isReadable(Path path) {
    return HostFiles.allows(HostCalls.name(path), HostFiles.READ);
  }

  public static boolean isWritable(Path path) {
    return HostFiles.allows(HostCalls.name(path), HostFiles.WRITE);
  }

  public static boolean isExecutable(Path path) {
    return HostFiles.allows(HostCalls.name(path), HostFiles.EXECUTE);
  }

  public static boolean isHidden(Path path) throws IOException {
    return path.toFile().isHidden();
  }

  public static boolean isSameFile(Path first, Path second) throws IOException {
    return first.equals(second) || first.toRealPath().equals(second.toRealPath());
  }

  public static long size(Path path) throws IOException {
    return new HostAttributes(path, true).size();
  }

  public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
    throws IOException {
    if (!type.isAssignableFrom(HostAttributes.class)) throw new UnsupportedOperationException(type.getName());
    return type.cast(new HostAttributes(path, options.length == 0));
  }

  public static <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
    return type.isAssignableFrom(HostAttributeView.class)
      ? type.cast(new HostAttributeView(path, options.length == 0))
      : null;
  }

  public static Object getAttribute(Path path, String attribute, LinkOption... options) throws IOException {
    if (attribute.contains("*") || attribute.contains(",")) throw new IllegalArgumentException(attribute);
    return readAttributes(path, attribute, options).values().iterator().next();
  }

  public static Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
    return new HostAttributeView(path, options.length == 0).get(names);
  }

  public static UserPrincipal getOwner(Path path, LinkOption... options) throws IOException {
    return new HostAttributes(path, options.length == 0).owner();
  }

  public static String probeContentType(Path path) throws IOException {
    return java.net.URLConnection.guessContentTypeFromName(path.toString());
  }

  public static FileTime getLastModifiedTime(Path path, LinkOption... options) throws IOException {
    return new HostAttributes(path, options.length == 0).lastModifiedTime();
  }

  public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
    HostCalls.run(path, null, () -> HostFiles.setModified(HostCalls.name(path), time.toMillis()));
    return path;
  }

  public static Set<PosixFilePermission> getPosixFilePermissions(Path path, LinkOption... options) throws IOException {
    return new HostAttributes(path, options.length == 0).permissions();
  }

  public static Path setPosixFilePermissions(Path path, Set<PosixFilePermission> permissions) throws IOException {
    int bits = 0;
    for (PosixFilePermission each : permissions) bits |= 0400 >> each.ordinal();
    return permit(path, bits);
  }

  private static Path permit(Path path, int bits) throws IOException {
    HostCalls.run(path, null, () -> HostFiles.setPermissions(HostCalls.name(path), bits));
    return path;
  }

  @SuppressWarnings("unchecked")
  private static Path apply(Path path, FileAttribute<?>[] attributes) throws IOException {
    for (FileAttribute<?> attribute : attributes) {
      if (!attribute.name().equals("posix:permissions")) throw new UnsupportedOperationException(attribute.name());
      setPosixFilePermissions(path, (Set<PosixFilePermission>) attribute.value());
    }
    return path;
  }

  public static SeekableByteChannel newByteChannel(Path path, OpenOption... options) throws IOException {
    return FileChannel.open(path, options);
  }

  public static SeekableByteChannel newByteChannel(
    Path path,
    Set<? extends OpenOption> options,
    FileAttribute<?>... attributes
  ) throws IOException {
    boolean fresh = attributes.length > 0 && !isTaken(path);
    FileChannel channel = HostCalls.get(path, null, () -> DescriptorChannel.open(HostCalls.name(path), options));
    if (fresh) apply(path, attributes);
    return channel;
  }

  public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
    return Channels.newInputStream(newByteChannel(path, options));
  }

  public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
    Set<OpenOption> all = new HashSet<>(Arrays.asList(options));
    if (all.contains(StandardOpenOption.READ)) throw new IllegalArgumentException("READ not allowed");
    if (all.isEmpty()) Collections.addAll(all, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
    all.add(StandardOpenOption.WRITE);
    return Channels.newOutputStream(newByteChannel(path, all));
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
      return WholeReads.bytes(in, isRegularFile(path) ? size(path) : 0);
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
    return reader.lines().onClose(() -> {
      try {
        reader.close();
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
    newOutputStream(path, StandardOpenOption.CREATE_NEW).close();
    return apply(path, attributes);
  }

  public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
    HostCalls.run(path, null, () -> HostFiles.makeDirectory(HostCalls.name(path)));
    return apply(path, attributes);
  }

  public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
    Path parent = path.toAbsolutePath().getParent();
    boolean deep = parent != null && !isTaken(parent);
    if (deep) createDirectories(parent, attributes);
    if (!isDirectory(path)) createDirectory(path, attributes);
    return deep ? path.toAbsolutePath() : path;
  }

  private static Path unusedName(Path directory, String prefix, String suffix) {
    String name = (prefix == null ? "" : prefix) + (new SecureRandom().nextLong() >>> 1) + suffix;
    if (Path.of(name).getParent() != null) throw new IllegalArgumentException("Invalid prefix or suffix");
    return directory.resolve(name);
  }

  private static Path temporaryDirectory() {
    return Path.of(System.getProperty("java.io.tmpdir", HostFiles.temporaryDirectory()));
  }

  public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
    return createTempFile(temporaryDirectory(), prefix, suffix, attributes);
  }

  public static Path createTempFile(Path directory, String prefix, String suffix, FileAttribute<?>... attributes)
    throws IOException {
    return apply(permit(createFile(unusedName(directory, prefix, suffix == null ? ".tmp" : suffix)), 0600), attributes);
  }

  public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
    return createTempDirectory(temporaryDirectory(), prefix, attributes);
  }

  public static Path createTempDirectory(Path directory, String prefix, FileAttribute<?>... attributes)
    throws IOException {
    return apply(permit(createDirectory(unusedName(directory, prefix, "")), 0700), attributes);
  }

  public static Path createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
    HostCalls.run(link, null, () -> HostFiles.makeLink(link.toString(), target.toString(), true));
    return link;
  }

  public static Path createLink(Path link, Path existing) throws IOException {
    HostCalls.run(link, existing, () -> HostFiles.makeLink(link.toString(), existing.toString(), false));
    return link;
  }

  public static Path readSymbolicLink(Path link) throws IOException {
    if (!new HostAttributes(link, false).isSymbolicLink()) throw new NotLinkException(link.toString());
    return Path.of(HostFiles.readLink(link.toString()));
  }

  public static void delete(Path path) throws IOException {
    HostCalls.run(path, null, () -> HostFiles.remove(HostCalls.name(path)));
  }

  public static boolean deleteIfExists(Path path) throws IOException {
    if (!isTaken(path)) return false;
    delete(path);
    return true;
  }

  private static void vacate(Path target, CopyOption[] options) throws IOException {
    if (!isTaken(target)) return;
    if (!has(options, StandardCopyOption.REPLACE_EXISTING)) throw new FileAlreadyExistsException(target.toString());
    delete(target);
  }

  public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
    Objects.requireNonNull(in);
    vacate(target, options);
    try (OutputStream out = newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
      return in.transferTo(out);
    }
  }

  public static long copy(Path source, OutputStream out) throws IOException {
    try (InputStream in = newInputStream(source)) {
      return in.transferTo(out);
    }
  }

  public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
    HostAttributes attributes = new HostAttributes(source, !has(options, LinkOption.NOFOLLOW_LINKS));
    if (exists(source) && exists(target) && isSameFile(source, target)) return target;
    vacate(target, options);
    if (attributes.isSymbolicLink()) return createSymbolicLink(target, readSymbolicLink(source));
    if (attributes.isDirectory()) {
      createDirectory(target);
    } else {
      try (InputStream in = newInputStream(source)) {
        copy(in, target);
      }
    }
    if (has(options, StandardCopyOption.COPY_ATTRIBUTES)) setLastModifiedTime(target, attributes.lastModifiedTime());
    return permit(target, attributes.mode());
  }

  public static Path move(Path source, Path target, CopyOption... options) throws IOException {
    boolean atomic = has(options, StandardCopyOption.ATOMIC_MOVE);
    if (!atomic) {
      boolean link = new HostAttributes(source, false).isSymbolicLink() || isSymbolicLink(target);
      if (source.equals(target) || (!link && exists(target) && isSameFile(source, target))) return target;
      vacate(target, options);
    }
    try {
      HostCalls.run(source, target, () -> HostFiles.rename(source.toString(), target.toString()));
    } catch (FileSystemException e) {
      if (!"Invalid cross-device link".equals(e.getReason())) throw e;
      if (atomic) throw new AtomicMoveNotSupportedException(e.getFile(), e.getOtherFile(), e.getReason());
      if (isDirectory(source, LinkOption.NOFOLLOW_LINKS) && !entries(source).isEmpty()) {
        throw new DirectoryNotEmptyException(source.toString());
      }
      copy(source, target, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      delete(source);
    }
    return target;
  }

  static List<Path> entries(Path directory) throws IOException {
    if (isRegularFile(directory)) throw new NotDirectoryException(directory.toString());
    List<Path> entries = new ArrayList<>();
    for (String name : HostCalls.get(directory, null, () -> HostFiles.list(HostCalls.name(directory))))
      entries.add(directory.resolve(name));
    return entries;
  }

  public static Stream<Path> list(Path directory) throws IOException {
    return entries(directory).stream();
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
    List<Path> accepted = new ArrayList<>();
    for (Path entry : entries(directory)) {
      if (filter.accept(entry)) accepted.add(entry);
    }
    return new DirectoryStream<Path>() {
      private String refusal;

      public Iterator<Path> iterator() {
        if (refusal != null) throw new IllegalStateException(refusal);
        refusal = "Iterator already obtained";
        return accepted.iterator();
      }

      public void close() {
        refusal = "Directory stream is closed";
      }
    };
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
    new TreeWalk(!options.isEmpty(), visitor).visit(start, maxDepth);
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
    List<Path> found = new ArrayList<>();
    FileVisitor<Path> collector = new SimpleFileVisitor<Path>() {
      public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
        return visitFile(directory, attributes);
      }

      public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (matcher.test(file, attributes)) found.add(file);
        return FileVisitResult.CONTINUE;
      }
    };
    new TreeWalk(options.length > 0, collector).visit(start, maxDepth);
    return found.stream();
  }
}
