import java.io.*;
import java.nio.charset.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Streams, readers and writers in memory. */
public class IoStreams {

  static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  static List<String> tokens(StreamTokenizer t) throws IOException {
    List<String> seen = new ArrayList<>();
    while (t.nextToken() != StreamTokenizer.TT_EOF) seen.add(t.toString());
    return seen;
  }

  public static void main(String[] args) {
    show("data", () -> {
      var o = new ByteArrayOutputStream();
      var d = new DataOutputStream(o);
      d.writeInt(-2);
      d.writeLong((1L << 40) | 0x80);
      d.writeUTF("a\0é€😀");
      d.writeDouble(0.1);
      d.writeFloat(-1f);
      d.writeShort(70000);
      d.writeChars("x");
      d.writeBytes("l1\r\nl2\rl3");
      var i = new DataInputStream(new ByteArrayInputStream(o.toByteArray()));
      return all(
        o.toByteArray(),
        d.size(),
        i.readInt(),
        i.readLong(),
        i.readUTF(),
        i.readDouble(),
        i.readFloat(),
        i.readShort(),
        i.readChar(),
        i.readLine(),
        i.readLine(),
        i.readLine(),
        i.readLine()
      );
    });
    show("short data", () -> new DataInputStream(bytes("abc")).readInt());
    show("bad utf", () -> new DataInputStream(bytes("\0\2\u00c3a")).readUTF());
    show("long utf", () -> {
      new DataOutputStream(new ByteArrayOutputStream()).writeUTF("x".repeat(70000));
      return 0;
    });
    show("marks", () -> {
      var i = new BufferedInputStream(bytes("0123456789abcdef"), 2);
      i.read();
      i.mark(6);
      byte[] a = i.readNBytes(5);
      i.reset();
      return all(a, i.read(), i.skip(3), i.available(), i.readAllBytes(), i.read());
    });
    show("lost mark", () -> {
      var i = new BufferedInputStream(bytes("0123456789"), 2);
      i.mark(2);
      i.readNBytes(7);
      i.reset();
      return 0;
    });
    show("closed", () -> {
      var i = new BufferedInputStream(bytes("a"));
      i.close();
      return i.read();
    });
    show("bad range", () -> bytes("a").read(new byte[2], 1, 2));
    show("pushback", () -> {
      var i = new PushbackInputStream(bytes("abc"), 2);
      i.unread(new byte[] { 1, 2 });
      var r = new PushbackReader(new StringReader("z"));
      r.unread('y');
      return all(i.available(), i.readAllBytes(), r.read(), r.read(), r.read());
    });
    show("pushback full", () -> {
      var i = new PushbackInputStream(bytes(""));
      i.unread(1);
      i.unread(2);
      return 0;
    });
    show("sequence", () -> new SequenceInputStream(bytes("ab"), bytes("c")).readAllBytes());
    show("lines", () -> new BufferedReader(new StringReader("a\r\n\nb\rc\r\r\nlonger line"), 3).lines().toList());
    show("reader marks", () -> {
      var r = new BufferedReader(new StringReader("ab\r\ncdefgh"), 2);
      r.readLine();
      r.mark(10);
      String first = r.readLine();
      r.reset();
      return all(first, r.read(), r.skip(2), r.ready(), r.readLine());
    });
    show("line numbers", () -> {
      var r = new LineNumberReader(new StringReader("a\r\nb\nc"));
      return all(r.read(), r.read(), r.getLineNumber(), r.readLine(), r.read(), r.read(), r.getLineNumber());
    });
    show("string reader", () -> {
      var r = new StringReader("abcd");
      r.read();
      r.reset();
      return all(r.read(), r.skip(9), r.skip(-1), r.read(), r.ready());
    });
    show("printing", () -> {
      var o = new ByteArrayOutputStream();
      var p = new PrintStream(o, false, "UTF-16LE");
      p.print('\ud83d');
      p.print('\ude00');
      p.printf("%d|", 3).append("xyz", 1, 2).println(1.5f);
      p.close();
      p.print(1);
      return all(o.toString("UTF-16LE"), p.checkError());
    });
    show("half pairs", () -> {
      System.out.print('\ud83d');
      System.out.print('\ude00');
      System.out.println("\udc00 alone");
      return 0;
    });
    show("print writer", () -> {
      var w = new StringWriter();
      var p = new PrintWriter(w);
      p.print((Object) null);
      p.println(new char[] { 'a' });
      p.format("%5s", true).append('!');
      return w;
    });
    show("char arrays", () -> {
      var w = new CharArrayWriter(1);
      w.append("hello").write("xyz", 1, 2);
      var r = new CharArrayReader(w.toCharArray(), 2, 4);
      var s = new StringWriter();
      r.transferTo(s);
      return s;
    });
    show("tokens", () -> {
      var t = new StreamTokenizer(new StringReader("ab1 -3.25 - 'q\\n\\101' /* c\n */ + // d\r\nÉ.5 \"open\n"));
      t.slashStarComments(true);
      t.slashSlashComments(true);
      t.eolIsSignificant(true);
      t.lowerCaseMode(true);
      return tokens(t);
    });
    show("pipes", () -> {
      var i = new PipedInputStream(4);
      var o = new PipedOutputStream(i);
      new Thread(() -> {
        try (o) {
          o.write("through a small pipe".getBytes());
        } catch (IOException e) {
          e.printStackTrace();
        }
      }).start();
      return new String(i.readAllBytes());
    });
    show("unconnected", () -> new PipedReader().read());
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
