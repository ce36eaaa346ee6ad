import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Files by the old and the new API, in the working folder. */
public class IoFiles {

  static Object shape(String text) {
    Path p = Path.of(text);
    File f = new File(text);
    return all(
      p,
      p.getParent(),
      p.getFileName(),
      p.getNameCount(),
      p.normalize(),
      p.resolve("k"),
      p.startsWith("a"),
      p.endsWith("b"),
      f.getName(),
      f.getParent(),
      new File(f, "/k"),
      f.hashCode()
    );
  }

  public static void main(String[] args) {
    show("shapes", () ->
      all(shape(""), shape("/"), shape("a//b/"), shape("/a/./../../b"), shape("../a/.."), shape("a"))
    );
    show("relative", () ->
      all(
        Path.of("a/b").relativize(Path.of("a/c/d")),
        Path.of("/a").relativize(Path.of("/a")),
        Path.of("a", "", "b").resolveSibling("c"),
        Path.of("/no such/é").toUri(),
        new File("/no such/é").toURI(),
        new File(new File("/x y").toURI())
      )
    );
    show("making", () -> {
      File f = new File("d/e/f.txt");
      return all(
        f.getParentFile().mkdirs(),
        f.getParentFile().mkdirs(),
        f.createNewFile(),
        f.createNewFile(),
        f.isFile(),
        new File("d").delete(),
        f.setLastModified(1234567890123L),
        f.lastModified(),
        f.list(),
        new File("d/e/../x").getCanonicalFile().getParentFile().getName()
      );
    });
    show("text", () -> {
      try (var w = new FileWriter("t")) {
        w.write("é1\n");
      }
      try (var w = new PrintStream(new FileOutputStream("t", true))) {
        w.println("two");
      }
      return all(Files.readAllLines(Path.of("t")), new File("t").length(), new Scanner(new File("t")).next());
    });
    show("missing", () -> new FileInputStream("none"));
    show("directory", () -> new FileInputStream("d"));
    show("no parent", () -> new FileOutputStream("none/x"));
    show("closed", () -> {
      var i = new FileInputStream("t");
      i.close();
      return i.read();
    });
    show("random", () -> {
      var r = new RandomAccessFile("r", "rw");
      r.writeBytes("l1\r\n");
      r.writeLong(-7);
      r.seek(20);
      r.write(1);
      r.seek(0);
      return all(
        r.readLine(),
        r.readLong(),
        r.length(),
        r.skipBytes(99),
        r.read(),
        r.getChannel().truncate(5).position(),
        r.getFilePointer()
      );
    });
    show("read only", () -> {
      new RandomAccessFile("r", "r").write(1);
      return 0;
    });
    show("channel", () -> {
      try (
        var c = FileChannel.open(
          Path.of("c"),
          StandardOpenOption.CREATE,
          StandardOpenOption.WRITE,
          StandardOpenOption.READ
        )
      ) {
        c.write(ByteBuffer.wrap("abcdef".getBytes()));
        c.write(ByteBuffer.wrap("X".getBytes()), 1);
        try (var o = new FileOutputStream("c2").getChannel()) {
          c.transferTo(1, 3, o);
        }
      }
      return all(
        Files.readString(Path.of("c2")),
        FileChannel.open(Path.of("c")).map(FileChannel.MapMode.READ_ONLY, 2, 4).getInt()
      );
    });
    show("copying", () -> {
      Files.copy(Path.of("t"), Path.of("d/t2"));
      Files.move(Path.of("c2"), Path.of("d/t2"), StandardCopyOption.REPLACE_EXISTING);
      Files.writeString(Path.of("d/t2"), "+", StandardOpenOption.APPEND);
      Files.createSymbolicLink(Path.of("d/l"), Path.of("t2"));
      return all(
        Files.readString(Path.of("d/l")),
        Files.walk(Path.of("d")).sorted().toList(),
        Files.list(Path.of("d")).count(),
        Files.readSymbolicLink(Path.of("d/l")),
        Files.getLastModifiedTime(Path.of("d/e/f.txt")),
        Files.newDirectoryStream(Path.of("d"), "{t,u}[0-9]*").iterator().next()
      );
    });
    show("views", () -> {
      var view = Files.getFileAttributeView(Path.of("t"), PosixFileAttributeView.class);
      view.setPermissions(PosixFilePermissions.fromString("rwxr-----"));
      view.setTimes(FileTime.fromMillis(86400000), null, null);
      return all(
        new TreeSet<>(view.readAttributes().permissions()),
        Files.getAttribute(Path.of("t"), "basic:lastModifiedTime"),
        Files.probeContentType(Path.of("a.png"))
      );
    });
    show("in the way", () -> Files.copy(Path.of("t"), Path.of("c")));
    show("no such file", () -> Files.size(Path.of("none")));
    show("not empty", () -> {
      Files.delete(Path.of("d"));
      return 0;
    });
    show("not a directory", () -> Files.list(Path.of("t")));
    show("under a file", () -> Files.createDirectories(Path.of("t")));
    show("malformed", () -> Files.readString(Files.write(Path.of("bad"), new byte[] { -1 })));
    show("temporary", () -> {
      Path p = Files.createTempFile(Path.of("d"), "a", null);
      return all(
        p.toString().matches("d/a\\d+\\.tmp"),
        PosixFilePermissions.toString(Files.getPosixFilePermissions(p)),
        Files.deleteIfExists(p),
        Files.deleteIfExists(p)
      );
    });
    show("process", () -> {
      var b = new ProcessBuilder("sh", "-c", "cat; echo $V >&2; exit 3").redirectErrorStream(true);
      b.environment().put("V", "é");
      b.environment().put("V", "value");
      Process p = b.start();
      p.getOutputStream().write("in\n".getBytes());
      p.getOutputStream().close();
      return all(p.inputReader().lines().sorted().toList(), p.waitFor(), p.isAlive());
    });
    show("redirected", () -> {
      new ProcessBuilder("ls").directory(new File("d/e")).redirectOutput(new File("out")).start().waitFor();
      return Files.readString(Path.of("out"));
    });
    show("killed", () -> {
      Process p = new ProcessBuilder("sleep", "30").start();
      boolean alive = p.isAlive();
      p.destroy();
      return all(alive, p.waitFor());
    });
    show("no program", () -> new ProcessBuilder("./none").start());
  }

  static Object[] all(Object... values) {
    return values;
  }

  static void show(String label, Callable<Object> source) {
    try {
      System.out.println(label + ": " + Arrays.deepToString(all(source.call())));
    } catch (Exception e) {
      System.out.println(label + ": " + e);
    }
  }
}
