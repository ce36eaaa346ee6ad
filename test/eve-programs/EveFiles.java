import eve.data.*;
import eve.io.*;
import eve.security.*;
import eve.sys.*;
import eve.util.*;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Vector;

/** Files, codecs, archives and encryption. */
public class EveFiles extends Facts {

  static File make(String name, int size) throws Exception {
    File f = File.getNewFile(name);
    java.io.OutputStream out = f.toWritableStream(false);
    out.write(count(size));
    out.close();
    return f;
  }

  static String local(Object path) {
    return String.valueOf(path).replace(System.getProperty("user.dir"), "CWD");
  }

  static byte[] open(String hex) throws Exception {
    return new Decryptor("abc").decrypt(unhex(hex), 0, hex.length() / 2);
  }

  static Object decode(TextCodec codec, String hex) throws Exception {
    return codec.decodeText(unhex(hex), 0, hex.length() / 2, true, null);
  }

  static Object encode(TextCodec codec, String text) throws Exception {
    return codec.encodeText(text.toCharArray(), 0, text.length(), true, null);
  }

  public static class Person {

    public String name = "";
    public int age;
  }

  public static void main(String[] args) {
    Vm.startEve(args);
    java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone("GMT"));
    show("set up", () -> {
      File.getNewFile("d/sub").mkdirs();
      make("d/b.txt", 3);
      make("d/A.TXT", 5);
      make("d/c.dat", 1);
      make("d/.hid", 2);
      make("d/noext", 4);
      return File.getNewFile("d/Zed").createDir();
    });
    show("names", () -> {
      File f = new File("d/b.txt");
      return local(
        describe(
          all(
            f,
            f.getFullPath(),
            f.getAbsolutePath(),
            f.getName(),
            f.getFileExt(),
            f.getDrivePath(),
            f.getParent(),
            f.getParentFile(),
            f.getCreationName(),
            f.getText(),
            f.getLength(),
            f.isAbsolute(),
            f.toJavaFile(),
            f.equals(new File("d/../d/b.txt")),
            new File("d/../d/").getFullPath(),
            new File("d").getParent(),
            new File("/").getParent(),
            new File("/").getFileExt(),
            new File("").getFullPath(),
            new File("d\\b.txt").exists(),
            f.getNew("x"),
            new File("d").getChild("y")
          )
        )
      );
    });
    show("static names", () ->
      all(
        File.getDrivePath("c.txt"),
        File.getDrivePath("/c"),
        File.getDrivePath("c:\\a\\b"),
        File.getFileExt("a/b/"),
        File.getFileExt("a\\b"),
        File.removeTrailingSlash("/"),
        File.removeTrailingSlash("c:\\"),
        File.makePath((String) null, "a"),
        File.makePath("a", null),
        File.makePath("", "a"),
        File.makePath("a", "/b"),
        File.toSystemDependantPath("a\\b/c"),
        File.fixupPath("a//b/"),
        File.pathSeparatorChar,
        File.separator
      )
    );
    show("lists", () -> {
      File d = new File("d");
      return all(
        d.list(null, 0),
        d.list("*.txt", 0),
        d.list("*.*", 0),
        d.list("*.txt", 256),
        d.list("*", 1),
        d.list("*", 2),
        d.list("*", 4),
        d.list("*", 8 | 1024),
        d.list("*", 128),
        d.list("*", 2048 | 32),
        d.listMultiple("*.dat,*.txt", 0),
        new File("none").list("*", 0),
        d.list()
      );
    });
    show("rename", () -> {
      File f = make("d/r", 1);
      return all(
        f.rename("s"),
        f.getFileExt(),
        new File("d/s").exists(),
        new File("d/s").move(new File("d/sub/t")),
        new File("d/sub/t").exists(),
        new File("d").mkdirs(),
        new File("d").createDir(),
        new File("none").getLength()
      );
    });
    show("modified", () -> {
      File f = new File("d/b.txt");
      f.setModified(new Time(2, 3, 2004));
      return all(f.getModified(null).format("yyyy-MM-dd"), f.lastModified());
    });
    show("random", () -> {
      RandomStream s = new File("d/b.txt").toRandomStream("rw");
      s.setPosition(5);
      s.write(9);
      s.setPosition(1);
      return all(
        s.read(),
        s.getLength(),
        s.canSetLength(),
        s.markSupported(),
        s.available(),
        s.skip(100),
        s.getPosition()
      );
    });
    show("bad mode", () -> new File("d/b.txt").toRandomStream("w"));
    show("missing", () -> new File("none").toReadableStream());
    show("ascii", () ->
      all(
        decode(new AsciiCodec(), "610d0ae9"),
        decode(new AsciiCodec(3), "610d0a0d62"),
        encode(new AsciiCodec(), "a\r\n\u00e9\u20ac"),
        encode(new AsciiCodec(3), "a\r\n"),
        encode(new AsciiCodec(4), "a\n")
      )
    );
    show("utf", () ->
      all(
        encode(new JavaUtf8Codec(), "\0\ud83d\ude00"),
        encode(new Utf8Codec(), "\0\ud83d\ude00"),
        decode(new JavaUtf8Codec(), "c0800d"),
        Io.getDefaultCodecName()
      )
    );
    show("split utf", () -> {
      TextCodec c = new JavaUtf8Codec();
      CharArray a = c.decodeText(unhex("61e282"), 0, 3, false, null);
      String first = a.toString();
      return all(first, c.decodeText(unhex("ac"), 0, 1, true, a));
    });
    show("destination", () ->
      all(
        StreamUtils.readAllBytes(null, new ByteArrayInputStream(count(2)), new ByteArray(count(3))),
        StreamUtils.readAllBytes(null, new ByteArrayInputStream(count(9)), null, 4, 0),
        new AsciiCodec().encodeText(new char[] { 'a' }, 0, 1, true, new ByteArray(count(2))),
        new Encryptor("abc").processBlock(count(8), 0, 8, true, new ByteArray(count(2))),
        new Encryptor("abc").getMaxBlockSize()
      )
    );
    show("writer", () -> {
      ByteArrayOutputStream o = new ByteArrayOutputStream();
      TextWriter w = new TextWriter(o, true, new JavaUtf8Codec());
      w.println("\u00e9");
      w.close();
      return o.toByteArray();
    });
    show("lengths", () ->
      all(
        Io.fileLengthDisplay(5),
        Io.fileLengthDisplay(2048),
        Io.fileLengthDisplay(123456),
        Io.fileLengthDisplay(12345678)
      )
    );
    show("config", () -> {
      System.setProperty("user.home", System.getProperty("user.dir"));
      Io.saveConfigInfo("a=1", "Acme\\App", Io.SAVE_IN_FILE);
      Io.saveStringList(new Vector(java.util.Arrays.asList("x")), "Acme\\List", 0);
      return all(
        Io.getConfigInfo("Acme\\App"),
        Io.getStringList("Acme\\List"),
        Io.getConfigInfo("Acme\\List"),
        local(Io.getConfigFile("Acme\\App"))
      );
    });
    show("missing config", () -> Io.getConfigInfo("Acme\\None"));
    show("missing list", () -> Io.getStringList("Acme\\None"));
    show("serial", () -> {
      SerialPortSpecs s = new SerialPortSpecs();
      return all(s.portName, s.baudRate, s.bits, s.parity, s.stopBits, s.flowControl);
    });
    show("connection", () -> {
      eve.net.HttpConnection c = new eve.net.HttpConnection("http://example.invalid:81/a b?x=1");
      return all(
        c.host,
        c.port,
        c.document,
        c.command,
        c.requestVersion,
        c.contentLength,
        c.toURLString(),
        c.getEncodedDocument(),
        c.getRequestorProperties(),
        new eve.net.HttpConnection("http://example.invalid").toURLString()
      );
    });
    show("keys", () ->
      all(
        Encryptor.stringToKey("\u00e9\u20ac"),
        new SHA1().digest(unhex("e9ac")),
        new SHA1().digest(unhex("c3a9e282ac")),
        Encryptor.stringToKey("")
      )
    );
    show("chaining", () -> {
      Encryptor e = new Encryptor(count(16));
      return all(
        e.processBlock(new byte[8], 0, 8, false, null),
        e.processBlock(new byte[8], 0, 8, true, null),
        e.processBlock(new byte[8], 0, 8, true, null)
      );
    });
    show("blowfish", () -> {
      byte[] o = new byte[8];
      new BlowfishECB(count(16)).encrypt(new byte[8], 0, o, 0, 8);
      byte[] p = new byte[8];
      new BlowfishECB(count(16)).encrypt(o, 0, p, 0, 8);
      byte[] z = new byte[8];
      new BlowfishECB(new byte[8]).encrypt(new byte[8], 0, z, 0, 8);
      return all(o, p, z);
    });
    show("digests", () -> {
      MD5 m = new MD5();
      m.update("abc");
      m.digest();
      SHA1 s = new SHA1();
      s.update("abc");
      s.digest();
      return all(m, m.getDigest(), s);
    });
    show("encrypted by the original", () -> open("d601100cf3ac0835b3bbac26af93dff2526d7ecff83d4ff519f1f0dc40c22715"));
    show("compressed by the original", () ->
      open(
        "d115765b3b01e459954688ca5c80a37445ecff7199421b12b5fbd1387f779c80" +
          "983b3aef90e87af0185467c98f815d53b17347b7c8a4e91d52dc04417a179445"
      )
    );
    show("the original's key test", () -> {
      byte[] t = unhex("1bcbcd189cc4c963d474a7240c754ccd9005fbfdbb46799f");
      return all(
        Encryptor.testDecryptor(new Decryptor("abc"), t, 0, 24),
        Encryptor.testDecryptor(new Decryptor("x"), t, 0, 24)
      );
    });
    show("compressed round trip", () -> {
      ByteArray c = new Encryptor("abc").encrypt(null, count(20), 0, 20, 0, null);
      return open(describe(c));
    });
    show("local resources", () -> {
      TreeConfigFile t = new TreeConfigFile();
      t.decodeFrom(
        new ByteArrayInputStream(
          "{app}\n{LocalResources}\n\t{en}\n\t1=a+b%21\n3=\u00e4\n{..}\n{..}\n{..}\n".getBytes("UTF-8")
        )
      );
      LocalResource r = t.getLocalResourceObject(Vm.getLocale(), "app");
      return all(r.get(1, "-"), r.get(2, "-"), r.get(3, "-"), t.getLocalResourceObject(Vm.getLocale(), "x"));
    });
    show("zip", () -> {
      eve.zipfile.ZipOutputStream z = new eve.zipfile.ZipOutputStream(new File("a.zip").toWritableStream(false));
      z.putNextEntry(new eve.zipfile.ZipEntry("p/q.txt"));
      z.write(count(4), 0, 4);
      z.closeEntry();
      z.close();
      eve.zipfile.ZipFile f = new eve.zipfile.ZipFile(new File("a.zip"));
      File root = f.getFileSystem(null);
      File inner = root.getChild("p").getChild("q.txt");
      eve.zipfile.ZipInputStream in = new eve.zipfile.ZipInputStream(new File("a.zip").toReadableStream());
      return all(
        f.getEntry("p/q.txt").getSize(),
        root.getChild("p").list("*.*", 0),
        inner.getFullPath(),
        inner.getLength(),
        StreamUtils.readAllBytes(null, inner.toReadableStream(), null),
        in.getNextEntry().getName(),
        StreamUtils.readAllBytes(null, in, null)
      );
    });
    show("database", () -> {
      Person p = new Person();
      eve.database.Database d = eve.database.DatabaseManager.initializeDatabase(null, "people", null);
      d.setObjectClass(p);
      d.setFields(p);
      d.addSort("By Name", d.SORT_IGNORE_CASE, "name");
      d.save();
      d.close();
      d = eve.database.DatabaseManager.openDatabase(null, "people", "rw", null);
      eve.database.FoundEntries f = d.getFoundEntries(null, d.findSort("By Name"));
      Vector seen = new Vector();
      for (String name : mString.split("bo|Al|Cy")) {
        p.name = name;
        p.age++;
        seen.add(f.addData(p));
      }
      p.name = "Zed";
      seen.add(f.setData(0, p));
      d.close();
      d = eve.database.DatabaseManager.openDatabase(null, "people", "r");
      f = d.getFoundEntries(null, 1);
      f.getData(0, p);
      return all(
        seen,
        d.findSort("x"),
        f.size(),
        p.name,
        p.age,
        f.findFirst(null, "cy", false),
        f.findFirst(null, "z*", true),
        f.findFirst(null, "no", false),
        f.findFirst(null, p, false)
      );
    });
    show("http", () -> {
      java.net.ServerSocket server = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress());
      eve.net.HttpConnection c = new eve.net.HttpConnection("http://127.0.0.1:" + server.getLocalPort() + "/a");
      Handle h = c.connectAsync();
      java.net.Socket peer = server.accept();
      String request = new TextReader(peer.getInputStream()).readLine();
      peer
        .getOutputStream()
        .write(mString.toAscii("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n1\r\nc\r\n0\r\n\r\n"));
      h.waitUntilStopped();
      Handle data = c.readInData((java.net.Socket) h.returnValue);
      data.waitUntilStopped();
      return all(request, c.responseCode, c.documentProperties, c.redirectTo() == c, data.returnValue);
    });
    Vm.exit(0);
  }
}
