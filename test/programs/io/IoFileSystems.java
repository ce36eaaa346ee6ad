import static java.nio.file.StandardOpenOption.*;
import static java.nio.file.StandardWatchEventKinds.*;

import java.io.*;
import java.net.URI;
import java.nio.*;
import java.nio.channels.*;
import java.nio.file.*;
import java.nio.file.FileSystem;
import java.nio.file.attribute.*;
import java.nio.file.spi.FileSystemProvider;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

/** Providers, attributes, mapping, locks, watching and asynchronous channels. It uses nothing that a page lacks. */
public class IoFileSystems {

  static Path home;

  interface Step {
    Object run() throws Exception;
  }

  static void show(String what, Step step) {
    Object result;
    try {
      result = step.run();
    } catch (Exception e) {
      result = e;
    }
    System.out.println(what + ": " + String.valueOf(result).replace(home.toString(), "~"));
  }

  static List<String> tree(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all
        .map(path -> root.relativize(path).toString())
        .sorted()
        .collect(Collectors.toList());
    }
  }

  public static void main(String[] args) throws Exception {
    home = Files.createTempDirectory("systems");
    try {
      zips();
      attributes();
      channels();
      mappings();
      locks();
      watching();
      asynchronous();
    } finally {
      try (Stream<Path> all = Files.walk(home)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).collect(Collectors.toList())) Files.delete(path);
      }
    }
  }

  static void zips() throws Exception {
    Path zip = home.resolve("a b.zip");
    URI uri = URI.create("jar:" + zip.toUri());
    Path plain = Files.writeString(home.resolve("plain.txt"), "plain");
    show("unopened", () -> Path.of(URI.create(uri + "!/x")));
    try (FileSystem inside = FileSystems.newFileSystem(uri, Map.of("create", "true"))) {
      Files.createDirectories(inside.getPath("a/b"));
      Files.writeString(inside.getPath("a/b/c.txt"), "one\ntwo\n");
      Files.copy(plain, inside.getPath("/copy.txt"), StandardCopyOption.COPY_ATTRIBUTES);
      Files.move(Files.writeString(home.resolve("moved"), "moved"), inside.getPath("a/moved"));
      show("again", () -> FileSystems.newFileSystem(uri, Map.of()));
      show("found", () -> FileSystems.getFileSystem(uri) == inside);
      show("by URI", () -> Files.readAllLines(Path.of(URI.create(uri + "!/a/b/c.txt"))));
      show("no file", () -> inside.getPath("a").toFile());
      show("mixed", () -> home.resolve(inside.getPath("a")));
      show("foreign start", () -> home.startsWith(inside.getPath("/")));
    }
    try (FileSystem inside = FileSystems.newFileSystem(zip)) {
      show("tree", () -> tree(inside.getPath("/")));
      show(
        "size",
        () -> Files.size(inside.getPath("copy.txt")) + " " + Files.getAttribute(inside.getPath("copy.txt"), "zip:crc")
      );
      show("out", () -> Files.readString(Files.copy(inside.getPath("a/moved"), home.resolve("out"))));
      show("absent", () -> Files.notExists(inside.getPath("none")) + " " + Files.isDirectory(inside.getPath("a")));
    }
    show("not a zip", () -> FileSystems.newFileSystem(plain));
    show("scheme", () -> FileSystems.newFileSystem(URI.create("none:/"), Map.of()));
    show("first provider", () -> FileSystemProvider.installedProviders().get(0).getScheme());
    show("permission", () -> new FilePermission("/a/-", "read,write").implies(new FilePermission("/a/b/../c", "read")));
  }

  static void attributes() throws Exception {
    Path file = Files.createFile(
      home.resolve("attributes"),
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-r-----"))
    );
    show("created", () -> PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    Files.setAttribute(file, "lastModifiedTime", FileTime.from(1_234_567_890_123_456L, TimeUnit.MICROSECONDS));
    Files.setAttribute(file, "basic:lastAccessTime", FileTime.fromMillis(86_400_000));
    Files.setAttribute(file, "unix:mode", 0604);
    show("named", () ->
      new TreeMap<>(Files.readAttributes(file, "unix:lastModifiedTime,lastAccessTime,mode,nlink,size"))
    );
    show("all", () -> new TreeSet<>(Files.readAttributes(file, "posix:*").keySet()));
    show("unknown", () -> Files.getAttribute(file, "mode"));
    show("read-only", () -> Files.setAttribute(file, "size", 1L));
    show("no view", () -> Files.getAttribute(file, "none:size"));
    show("owner", () -> Files.getOwner(Files.setOwner(file, Files.getOwner(file))).equals(Files.getOwner(home)));
    show("stranger", () ->
      home.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("no such user").getName()
    );
    show(
      "store",
      () -> Files.getFileStore(file).getTotalSpace() > 0 && Files.getFileStore(file).equals(Files.getFileStore(home))
    );
    for (long seconds : new long[] { 0, -1, 951_782_400, -62_135_596_801L, 253_402_300_800L }) {
      show("time", () -> FileTime.from(seconds, TimeUnit.SECONDS));
    }
    show(
      "before 1970",
      () -> FileTime.from(-1500, TimeUnit.MICROSECONDS) + " " + FileTime.from(-1500, TimeUnit.MICROSECONDS).toMillis()
    );
    show("glob", () -> home.getFileSystem().getPathMatcher("glob:{a,{b}}"));
  }

  static void channels() throws Exception {
    Path file = Files.writeString(home.resolve("channel"), "0123456789");
    FileInputStream in = new FileInputStream(file.toFile());
    FileChannel channel = in.getChannel();
    in.close();
    show("closed with its stream", channel::isOpen);
    try (FileChannel folder = FileChannel.open(home)) {
      folder.force(true);
    }
    try (FileChannel interrupted = FileChannel.open(file)) {
      Thread.currentThread().interrupt();
      show("interrupted", () -> interrupted.read(ByteBuffer.allocate(1)));
      show("then", () -> Thread.interrupted() + " " + interrupted.isOpen());
    }
    try (InputStream stream = Files.newInputStream(file)) {
      show("skip", () -> stream.skip(4) + " " + stream.read() + " " + stream.skip(100) + " " + stream.available());
    }
    show("written input", () -> Files.newInputStream(file, WRITE));
    show("aligned", () -> ByteBuffer.allocate(30).position(3).alignedSlice(8));
  }

  static void mappings() throws Exception {
    Path file = home.resolve("mapped");
    MappedByteBuffer shared;
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      shared = channel.map(FileChannel.MapMode.READ_WRITE, 2, 10_000);
      MappedByteBuffer seen = channel.map(FileChannel.MapMode.READ_ONLY, 4, 8);
      shared.putInt(0x41424344).asLongBuffer().put(1000, -2);
      show("grown", channel::size);
      show("other mapping", () -> seen.getChar(0) + 0);
      show("read", () -> Arrays.toString(Arrays.copyOf(Files.readAllBytes(file), 8)));
      channel.write(ByteBuffer.wrap(new byte[] { 7, 8, 9 }), 0);
      show("written", () -> shared.get(0) + " " + shared.get(1));
      MappedByteBuffer own = channel.map(FileChannel.MapMode.PRIVATE, 0, 4);
      own.put(0, (byte) 99);
      show("private", () -> own.get(0) + " " + own.get(3) + " " + Files.readAllBytes(file)[0]);
      show("read-only", () -> seen.put((byte) 1));
    }
    shared.slice(9_000, 10).put((byte) 5);
    shared.force();
    show("after closing", () -> Arrays.hashCode(Files.readAllBytes(file)));
    try (FileChannel channel = FileChannel.open(file)) {
      show("not writable", () -> channel.map(FileChannel.MapMode.READ_WRITE, 0, 1));
    }
  }

  static void locks() throws Exception {
    Path file = home.resolve("locked");
    try (
      FileChannel first = FileChannel.open(file, CREATE, WRITE);
      FileChannel second = FileChannel.open(file, READ, WRITE)
    ) {
      FileLock lock = first.lock(0, 10, false);
      show("overlap", () -> second.tryLock());
      show("beside", () -> second.tryLock(10, 5, true).isShared());
      show("unreadable", () -> first.tryLock(20, 1, true));
      lock.release();
      FileLock next = second.tryLock(0, 10, false);
      show("released", () -> lock.isValid() + " " + next.isValid() + " " + (next.channel() == second));
      second.close();
      show("closed", () -> next.isValid() + " " + first.lock().size());
    }
  }

  /** Waits until an event of the kind has come for the name. */
  static String await(WatchService service, WatchEvent.Kind<?> kind, String name) throws InterruptedException {
    for (WatchKey key; (key = service.poll(20, TimeUnit.SECONDS)) != null; ) {
      List<WatchEvent<?>> events = key.pollEvents();
      key.reset();
      for (WatchEvent<?> event : events)
        if (event.kind() == kind && event.context().equals(Path.of(name))) return kind + " " + name;
    }
    return "nothing";
  }

  static void watching() throws Exception {
    Path folder = Files.createDirectory(home.resolve("watched"));
    WatchService service = folder.getFileSystem().newWatchService();
    WatchKey key = folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
    show("same key", () -> folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY) == key);
    show("a file", () -> home.resolve("plain.txt").register(service, ENTRY_CREATE));
    Path file = Files.createFile(folder.resolve("a"));
    show("event", () -> await(service, ENTRY_CREATE, "a"));
    Files.writeString(file, "text");
    show("event", () -> await(service, ENTRY_MODIFY, "a"));
    Files.move(Files.createFile(home.resolve("b")), file, StandardCopyOption.ATOMIC_MOVE);
    show("event", () -> await(service, ENTRY_CREATE, "a"));
    Files.delete(Files.createFile(folder.resolve("brief")));
    show("event", () -> await(service, ENTRY_DELETE, "brief"));
    Files.delete(file);
    show("event", () -> await(service, ENTRY_DELETE, "a"));
    Files.delete(folder);
    while (key.isValid()) Thread.sleep(5);
    service.close();
    show("closed", service::take);
  }

  static void asynchronous() throws Exception {
    try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(home.resolve("later"), CREATE, READ, WRITE)) {
      show("write", () -> channel.write(ByteBuffer.wrap("later".getBytes()), 3).get() + " " + channel.size());
      CompletableFuture<String> done = new CompletableFuture<>();
      channel.read(
        ByteBuffer.allocateDirect(20),
        4,
        "read",
        new CompletionHandler<Integer, String>() {
          public void completed(Integer count, String what) {
            done.complete(what + " " + count);
          }

          public void failed(Throwable failure, String what) {
            done.completeExceptionally(failure);
          }
        }
      );
      show("handler", done::get);
      show("lock", () -> channel.lock().get().acquiredBy() == channel);
      channel.close();
      show("closed", () -> channel.read(ByteBuffer.allocate(1), 0).get());
    }
  }
}
