import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Buffers, and every built-in charset on good and seeded bad input. */
public class IoBuffersAndCharsets {

  static Object fuzz(String name) throws IOException {
    Random random = new Random(7);
    byte[] pool = {
      0,
      0x41,
      (byte) 0x80,
      (byte) 0x81,
      (byte) 0x90,
      (byte) 0xa0,
      (byte) 0xbf,
      (byte) 0xc2,
      (byte) 0xd8,
      (byte) 0xdc,
      (byte) 0xe0,
      (byte) 0xed,
      (byte) 0xf0,
      (byte) 0xf4,
      (byte) 0xfe,
      (byte) 0xff,
    };
    int whole = 0;
    int streamed = 0;
    for (int i = 0; i < 1500; i++) {
      byte[] b = new byte[random.nextInt(7)];
      for (int k = 0; k < b.length; k++) b[k] = pool[random.nextInt(pool.length)];
      whole = whole * 31 + new String(b, name).hashCode();
      Reader r = new InputStreamReader(new ByteArrayInputStream(b), name);
      for (int c; (c = r.read()) >= 0; ) streamed = streamed * 31 + c;
    }
    return all(name, whole, streamed, "aé€ж😀\ud800z".getBytes(name));
  }

  public static void main(String[] args) {
    show("unicode", () -> all(fuzz("UTF-8"), fuzz("UTF-16"), fuzz("UTF-16LE"), fuzz("UTF-16BE"), fuzz("UTF-32")));
    show("single bytes", () ->
      all(fuzz("latin1"), fuzz("ascii"), fuzz("Cp1252"), fuzz("KOI8-R"), fuzz("ISO-8859-15"), fuzz("cp437"))
    );
    show("names", () ->
      all(
        Charset.forName("utf8"),
        Charset.isSupported("nope"),
        new TreeSet<>(StandardCharsets.UTF_8.aliases()),
        new OutputStreamWriter(System.out, "windows-1252").getEncoding(),
        StandardCharsets.US_ASCII.newEncoder().canEncode('é')
      )
    );
    show("unknown", () -> Charset.forName("nope"));
    show("illegal", () -> Charset.forName("a b"));
    show("unsupported", () -> "a".getBytes("nope"));
    show("strict decoding", () ->
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(new byte[] { 65, (byte) 0xe2, (byte) 0x82 }))
    );
    show("strict encoding", () -> StandardCharsets.ISO_8859_1.newEncoder().encode(CharBuffer.wrap("😀")));
    show("writer", () -> {
      var o = new ByteArrayOutputStream();
      try (var w = new OutputStreamWriter(o, "UTF-8")) {
        for (char c : "é😀\ud83d".toCharArray()) w.write(c);
        w.write("€".repeat(5000));
      }
      return all(o.size(), Arrays.hashCode(o.toByteArray()));
    });
    show("values", () -> {
      var b = ByteBuffer.allocate(32)
        .putInt(-2)
        .putLong(Long.MIN_VALUE + 5)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putDouble(0.1)
        .putChar('€')
        .putFloat(2f)
        .flip();
      return all(
        b.toString(),
        b.array(),
        b.getInt(),
        b.getLong(),
        b.getDouble(),
        b.getChar(),
        b.getFloat(22),
        b.hashCode(),
        b.slice().order(),
        b.compact().toString()
      );
    });
    show("views", () -> {
      var b = ByteBuffer.wrap(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9 }, 1, 8);
      var ints = b.asIntBuffer().put(1, 77);
      long[] longs = new long[1];
      b.asLongBuffer().get(longs);
      return all(
        ints.get(),
        ints.remaining(),
        b.get(8),
        longs,
        b.slice().arrayOffset(),
        b.duplicate().equals(b),
        b.compareTo(ByteBuffer.allocate(1)),
        b.asReadOnlyBuffer(),
        ByteBuffer.allocateDirect(2)
      );
    });
    show("chars", () -> {
      var c = CharBuffer.allocate(8).append("hello").flip();
      c.get();
      return all(c.toString(), c.subSequence(1, 3), c.charAt(0), c.length(), IntBuffer.wrap(new int[] { 1, 2 }));
    });
    show("overflow", () -> ByteBuffer.allocate(3).putInt(1));
    show("underflow", () -> ByteBuffer.allocate(3).getInt());
    show("bad position", () -> ByteBuffer.allocate(3).position(4));
    show("bad index", () -> ByteBuffer.allocate(3).get(3));
    show("read only", () ->
      ByteBuffer.allocate(3)
        .asReadOnlyBuffer()
        .put((byte) 1)
    );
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
