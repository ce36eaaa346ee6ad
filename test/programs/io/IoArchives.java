import java.io.*;
import java.nio.file.*;
import java.security.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.jar.*;
import java.util.zip.*;

/** Compression, archives and digests, byte for byte. */
public class IoArchives {

  static byte[] sample(int size) {
    Random r = new Random(size);
    byte[] b = new byte[size];
    for (int i = 0; i < size; i++) b[i] = i > 40 && r.nextInt(9) > 0 ? b[i - 37] : (byte) ('a' + r.nextInt(20));
    return b;
  }

  static String hash(String algorithm, byte[] b) throws Exception {
    return Base64.getEncoder().encodeToString(MessageDigest.getInstance(algorithm).digest(b));
  }

  static byte[] deflate(int level, int strategy, byte[] b) throws IOException {
    var o = new ByteArrayOutputStream();
    var d = new Deflater(level);
    d.setStrategy(strategy);
    try (var z = new DeflaterOutputStream(o, d)) {
      z.write(b);
    }
    return o.toByteArray();
  }

  static ZipEntry entry(String name) {
    ZipEntry e = new ZipEntry(name);
    e.setTime(1200000000000L);
    return e;
  }

  static Object describe(ZipEntry e, InputStream in) throws IOException {
    return all(
      e,
      Arrays.hashCode(in.readAllBytes()),
      e.getSize(),
      e.getCompressedSize(),
      e.getCrc(),
      e.getTime(),
      e.getMethod(),
      e.getComment()
    );
  }

  public static void main(String[] args) {
    show("digests", () -> {
      List<String> seen = new ArrayList<>();
      for (String a : "MD5 SHA-1 SHA-224 SHA-256 SHA-384 SHA-512".split(" ")) {
        String chain = "";
        for (int size : new int[] { 0, 55, 56, 64, 111, 112, 128, 1000 }) chain += hash(a, sample(size));
        seen.add(hash(a, chain.getBytes()));
      }
      return seen;
    });
    show("level changed in mid-stream", () -> {
      var o = new ByteArrayOutputStream();
      var d = new Deflater(1);
      try (var z = new DeflaterOutputStream(o, d, 1 << 16)) {
        for (int level : new int[] { 9, 4, 2, 3, 6 }) {
          z.write(sample(20000));
          d.setLevel(level);
        }
        z.write(sample(20000));
      }
      return hash("MD5", o.toByteArray());
    });
    show("cloned digest", () -> {
      var m = MessageDigest.getInstance("sha-256");
      m.update((byte) 1);
      var c = (MessageDigest) m.clone();
      m.update(sample(70));
      return all(c.digest(), m.getDigestLength(), new SecureRandom().nextInt(1));
    });
    show("unknown digest", () -> MessageDigest.getInstance("nope"));
    show("checksums", () -> {
      List<Long> seen = new ArrayList<>();
      for (Checksum c : List.of(new CRC32(), new CRC32C(), new Adler32())) {
        c.update(sample(9000));
        c.update(200);
        seen.add(c.getValue());
      }
      return seen;
    });
    show("levels", () -> {
      List<String> seen = new ArrayList<>();
      for (int level : new int[] { 1, 4, 6, 9 }) seen.add(hash("MD5", deflate(level, 0, sample(90000))));
      return all(seen, deflate(0, 0, sample(5)), hash("MD5", deflate(6, Deflater.HUFFMAN_ONLY, sample(3000))));
    });
    show("round trip", () ->
      Arrays.equals(
        new InflaterInputStream(new ByteArrayInputStream(deflate(6, 0, sample(90000)))).readAllBytes(),
        sample(90000)
      )
    );
    show("dictionary", () -> {
      var d = new Deflater();
      d.setDictionary(sample(50));
      d.setInput(sample(50));
      d.finish();
      byte[] b = new byte[99];
      int n = d.deflate(b);
      var i = new Inflater();
      i.setInput(b);
      byte[] o = new byte[99];
      int first = i.inflate(o);
      boolean needs = i.needsDictionary();
      i.setDictionary(sample(50));
      return all(n, first, needs, i.inflate(o), i.finished(), i.getRemaining(), i.getAdler(), d.getBytesRead());
    });
    show("damaged", () -> new InflaterInputStream(new ByteArrayInputStream(sample(9))).read());
    show("cut short", () ->
      new InflaterInputStream(new ByteArrayInputStream(deflate(6, 0, sample(900)), 0, 50)).readAllBytes()
    );
    show("gzip", () -> {
      var o = new ByteArrayOutputStream();
      for (int i = 0; i < 2; i++) {
        try (var z = new GZIPOutputStream(o, true)) {
          z.write(sample(700));
          z.flush();
          z.write(i);
        }
      }
      return all(
        hash("MD5", o.toByteArray()),
        new GZIPInputStream(new ByteArrayInputStream(o.toByteArray())).readAllBytes().length
      );
    });
    show("not gzip", () -> new GZIPInputStream(new ByteArrayInputStream(sample(20))));
    show("zip", () -> {
      try (var z = new ZipOutputStream(new FileOutputStream("a.zip"))) {
        z.setComment("note");
        z.putNextEntry(entry("dir/"));
        ZipEntry e = entry("dir/é.txt");
        e.setComment("c");
        z.putNextEntry(e);
        z.write(sample(20000));
        z.setLevel(1);
        z.putNextEntry(entry("fast"));
        z.write(sample(5000));
        e = entry("stored");
        e.setMethod(0);
        e.setSize(1);
        e.setCrc(0xd202ef8dL);
        z.putNextEntry(e);
        z.write(0);
      }
      return hash("MD5", Files.readAllBytes(Path.of("a.zip")));
    });
    show("zip file", () -> {
      var z = new ZipFile("a.zip");
      List<Object> seen = new ArrayList<>();
      for (ZipEntry e : Collections.list(z.entries())) seen.add(describe(e, z.getInputStream(e)));
      return all(seen.toArray(), z.getComment(), z.getEntry("dir"), z.getEntry("none"));
    });
    show("zip stream", () -> {
      var z = new ZipInputStream(new FileInputStream("a.zip"));
      List<Object> seen = new ArrayList<>();
      for (ZipEntry e; (e = z.getNextEntry()) != null; ) seen.add(describe(e, z));
      return seen.toArray();
    });
    show("duplicate", () -> {
      var z = new ZipOutputStream(new ByteArrayOutputStream());
      z.putNextEntry(entry("a"));
      z.putNextEntry(entry("a"));
      return 0;
    });
    show("not a zip", () -> new ZipFile(Files.write(Path.of("b.zip"), sample(99)).toFile()));
    show("jar", () -> {
      var m = new Manifest();
      m.getMainAttributes().putValue("Long", "é".repeat(60));
      m.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
      var o = new ByteArrayOutputStream();
      m.write(o);
      try (var j = new JarOutputStream(new FileOutputStream("a.jar"), m)) {
        j.putNextEntry(new JarEntry("p/r s.txt"));
        j.write(65);
      }
      var loader = new java.net.URLClassLoader(new java.net.URL[] { new File("a.jar").toURI().toURL() });
      return all(
        o.toByteArray(),
        new JarFile("a.jar").getManifest().equals(m),
        new JarInputStream(new FileInputStream("a.jar")).getNextJarEntry(),
        loader.getResourceAsStream("p/r s.txt").read(),
        loader.getResource("none")
      );
    });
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
