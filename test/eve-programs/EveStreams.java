import eve.data.PropertyList;
import eve.io.*;
import eve.io.filestore.*;
import eve.net.*;
import eve.security.*;
import eve.sys.*;
import eve.util.*;
import eve.zipfile.ZipFile;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.TreeSet;
import java.util.Vector;

/** Paths, codecs, compression, archives, class loaders and downloads from a server of the program's own. */
public class EveStreams extends Facts {

  public static class Plugin {

    public String toString() {
      return "plugged in";
    }
  }

  static ByteArray read(InputStream in) throws IOException {
    return StreamUtils.readAllBytes(null, in, null);
  }

  static String relative(Object path) {
    return String.valueOf(path).replace(new File("").getFullPath(), ".");
  }

  /** The names of the chunks, with the data chunks joined and expanded. */
  static Object[] chunksOf(byte[] png) throws IOException {
    Vector parts = new Vector();
    ByteArray packed = new ByteArray();
    for (int at = 8, size; at < png.length; at += size + 12) {
      size = Utils.readInt(png, at, 4);
      String name = mString.fromAscii(png, at + 4, 4);
      if (name.equals("IDAT")) packed.append(png, at + 8, size);
      else parts.add(name + describe(java.util.Arrays.copyOfRange(png, at + 8, at + 8 + size)));
    }
    return all(parts, read(new InflaterInputStream(new ByteArrayInputStream(packed.toBytes()))));
  }

  static String serve(ServerSocket server) {
    String address = "http://127.0.0.1:" + server.getLocalPort();
    new Thread(() -> {
      while (!server.isClosed()) {
        try (Socket client = server.accept()) {
          BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream()));
          String request = in.readLine();
          while (!in.readLine().isEmpty()) continue;
          String status = request.contains("/moved")
            ? "302 Found\r\nLocation: " + address + "/page"
            : request.contains("/page")
              ? "200 OK"
              : "404 Not Found";
          client.getOutputStream().write(mString.toAscii("HTTP/1.1 " + status + "\r\nContent-Length: 5\r\n\r\nhello"));
        } catch (IOException closed) {
          return;
        }
      }
    }).start();
    return address;
  }

  static Object[] fetch(String address, boolean asText, Object destination) {
    Vector calls = new Vector();
    HttpConnectionTask task = new HttpConnectionTask(new HttpConnection(address)) {
      protected void setupConnection(HttpConnection next, String location) throws IOException {
        calls.add(next.document + " " + (location != null));
        super.setupConnection(next, location);
      }

      protected boolean connectionMade(PropertyList headers, int code) throws IOException {
        boolean wanted = super.connectionMade(headers, code);
        calls.add(code + " " + wanted);
        return wanted;
      }
    };
    task.readInAsText = asText;
    task.destination = destination;
    task.start().waitUntilCompletion();
    return all(task.succeeded(), task.returnValue, task.bytesReadIn, calls);
  }

  public static void main(String[] args) throws IOException {
    Vm.startEve(args);
    File folder = new File("folder");
    folder.getChild("sub").mkdirs();
    folder.getChild("f.txt").createNewFile();
    folder.getChild("g.dat").createNewFile();
    show("paths", () ->
      all(
        new File("a\\b"),
        new File("a/"),
        new File("a/").getName(),
        new File(new File("a/"), "/b/"),
        File.makePath("C:", "a"),
        relative(new File("a").getCopy()),
        File.removeTrailingSlash(new CharArray("a/")),
        relative(File.getTrueParent(folder, "sub/x", folder)),
        File.getTrueChild(folder, "sub/x", folder)
      )
    );
    show("folder", () ->
      all(
        folder.list("*.*", 0, new CharArray(">")),
        folder.isSameVolume(new File("other")),
        folder.refresh().succeeded(),
        relative(folder.getChild("f.txt").getPropertiesString()).split("Modified")[0]
      )
    );
    for (int options : new int[] {
      0,
      File.LIST_DIRECTORIES_LAST,
      File.LIST_DIRECTORIES_ONLY,
      File.LIST_BY_TYPE,
      File.LIST_ALWAYS_INCLUDE_DIRECTORIES,
    })
      show("FileComparer " + options, () -> {
        FileComparer comparer = new FileComparer(folder, Vm.getLocale(), options, "*.txt");
        String[] names = { "g.dat", "sub", "f.txt" };
        Utils.sort(names, comparer, false);
        return all(
          names,
          comparer.accept(folder, "sub"),
          comparer.accept(folder, "f.txt"),
          comparer.accept(folder, "g.dat")
        );
      });
    for (String path : new String[] { "a/b.c/d.tar.gz", "C:x", ".rc", "/a/" })
      show(path, () -> all(FileComparer.getDrivePath(path), FileComparer.getFile(path), FileComparer.getExt(path)));
    show("settings", () -> {
      Io.saveConfigInfo("text", "Maker\\App", Io.SAVE_IN_FILE, "folder");
      return all(Io.getConfigFile("Maker\\App", false, "folder"), Io.getConfigInfo("Maker\\App", "folder"));
    });
    for (String name : "UTF-16 UTF-16BE UTF-16LE UTF8 US-ASCII Cp1252 unknown".split(" "))
      show(name, () -> {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new EncodedStreamWriter(bytes, name)) {
          out.write("a");
          out.write("\u00e9");
        }
        StringWriter text = new StringWriter();
        StreamUtils.transfer(
          null,
          new EncodedStreamReader(new ByteArrayInputStream(bytes.toByteArray()), name),
          text,
          -1,
          0
        );
        return all(bytes.toByteArray(), text);
      });
    show("kept mark", () ->
      new Utf16Codec(false, Utf16Codec.IGNORE_ENDIAN_MARKER_ON_DECODE).decodeText(unhex("fffe4100"), 0, 4, true, null)
    );
    show("needed mark", () ->
      new Utf16Codec(true, Utf16Codec.MUST_HAVE_ENDIAN_MARKER_ON_DECODE).decodeText(unhex("0041"), 0, 2, true, null)
    );
    show("part of a text", () -> {
      StringWriter text = new StringWriter();
      return all(StreamUtils.transfer(null, new StringReader("abcdef"), text, 4, 0), text);
    });
    show("empty stream", () -> new NullInputStream(false).read());
    show("unreadable stream", () -> new NullInputStream(true).read());
    show("position", () -> {
      RandomStream stream = new ByteArrayRandomStream(new ByteArray(count(6)), "rw");
      stream.setPosition(99);
      long atEnd = stream.getPosition();
      stream.setLength(2);
      return all(atEnd, stream.getPosition());
    });
    show("generated", () ->
      read(
        new MemoryStream() {
          {
            startGeneratingData();
          }

          protected void doGenerateData(Handle handle) {
            try {
              for (int i = 0; i < 2 && waitForDataRequest(); i++) write(count(3), 0, 3);
            } catch (IOException e) {
              handle.fail(e);
            }
          }
        }
      )
    );
    show("deflated ints", () -> {
      ByteArray packed = new ByteArray();
      IntArray values = new IntArray();
      Io.deflate(new Deflater(), new int[] { 5, 3, 9 }, 1, 2, packed);
      return all(Io.inflate(new Inflater(), packed.data, 0, packed.length, values), values);
    });
    show("damaged", () -> Io.inflate(count(8), 1, 7, new ByteArray()));
    show("without a header", () -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (DeflaterOutputStream out = new DeflaterOutputStream(bytes, new Deflater(Deflater.NO_COMPRESSION, true))) {
        out.write(count(3));
      }
      return all(
        bytes.toByteArray(),
        read(new InflaterInputStream(new ByteArrayInputStream(bytes.toByteArray()), new Inflater(true)))
      );
    });
    show("PNG by lines", () -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      PNGEncoder encoder = new PNGEncoder();
      encoder.start(bytes, 2, 2, 8, PNGImageTypes.PNG_TYPE_GRAY_SCALE);
      encoder.writeScanLine(count(4), 0, 2);
      encoder.writeScanLine(count(4), 2, 2);
      encoder.end();
      return chunksOf(bytes.toByteArray());
    });
    show("MD5", () -> {
      MD5 digest = new MD5();
      digest.update(count(3), 3);
      return all(digest.getDigest(), digest, new MD5());
    });
    show("BlowfishCBC", () -> {
      BlowfishCBC cipher = new BlowfishCBC(count(8), 0x0102030405060708L);
      byte[] secret = new byte[16];
      byte[] plain = new byte[16];
      cipher.encrypt(count(16), 0, secret, 0, 16);
      new BlowfishCBC(count(8), unhex("0102030405060708")).decrypt(secret, 0, plain, 0, 16);
      return all(secret, plain, Long.toHexString(cipher.getCBCIV()), cipher.weakKeyCheck());
    });
    show("zip in memory", () -> {
      Object building = ZipFile.createZippedMemoryFile();
      ZipFile.addToZippedMemoryFile(building, "a/b", count(3));
      ZipFile.addToZippedMemoryFile(building, "c", "folder/f.txt");
      FileStore zip = ZipFile.completeZippedMemoryFile(building);
      return all(
        zip.getStoreName(),
        new TreeSet(zip.getStoreHashtable().keySet()),
        read(zip.openInputStream(zip.findEntry("a/b"))),
        zip.findEntry("absent"),
        zip.getFileSystem(null).isValid()
      );
    });
    byte[] archive = unhex(
      "57727031" + "00000002" + "000000140000001a00000023" + "000261000708" + "0006622f6300000009"
    );
    show("EveFile", () -> {
      FileStore store = new EveFile(new ByteArrayRandomStream(new ByteArray(archive), "r"), "two.eve");
      return all(
        new TreeSet(store.getStoreHashtable().keySet()),
        store.findEntry("a").getSize(),
        read(store.openInputStream(store.findEntry("b/c"))),
        read(store.getFileSystem(null).getNew("/a").toReadableStream())
      );
    });
    show("not an EveFile", () -> {
      try {
        return new EveFile(new ByteArrayRandomStream(new ByteArray(count(20)), "r"), "bad.eve").getStoreHashtable();
      } catch (IOException refused) {
        return "refused";
      }
    });
    show("mClassLoader", () -> {
      // Under another name of the same length, so that no other loader has the class.
      ByteArray original = read(EveStreams.class.getResourceAsStream("EveStreams$Plugin.class"));
      byte[] renamed = mString.toAscii(
        mString.fromAscii(original.data, 0, original.length).replace("EveStreams$Plugin", "EveStreams$Hidden")
      );
      Object building = ZipFile.createZippedMemoryFile();
      ZipFile.addToZippedMemoryFile(building, "EveStreams$Hidden.class", renamed);
      ZipFile.addToZippedMemoryFile(building, "inside.bin", count(2));
      mClassLoader loader = new mClassLoader();
      loader.fileStore = ZipFile.completeZippedMemoryFile(building);
      Class type = loader.loadClass("EveStreams$Hidden");
      return all(
        type.newInstance(),
        type.getClassLoader() == loader,
        Type.loadForName("EveStreams$Hidden") == type,
        Vm.readResource(null, "inside.bin", null),
        loader.openResource("absent")
      );
    });
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      show("stopped accept", () -> {
        Handle handle = new Handle();
        handle.stop(0);
        return Net.acceptConnection(handle, server);
      });
    }
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      String address = serve(server);
      show("bytes", () -> fetch(address + "/page", false, null));
      show("text", () -> fetch(address + "/moved", true, new StringWriter()));
      show("not found", () -> fetch(address + "/absent", false, null));
      show("connect", () -> new HttpConnectionTask(new HttpConnection(address + "/page")).connect(TimeOut.Forever));
    }
    System.exit(0);
  }
}
