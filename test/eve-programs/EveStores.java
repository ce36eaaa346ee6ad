import eve.data.*;
import eve.io.*;
import eve.sys.*;
import eve.util.*;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.*;

/** Compressed streams, made-up file systems, descriptions of files, and some small holders. */
public class EveStores extends Facts {

  static void write(File file, int length) throws Exception {
    try (OutputStream out = file.toWritableStream(false)) {
      out.write(count(length));
    }
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    for (int length : new int[] { 0, 250, 2500 })
      show("compress " + length, () -> {
        byte[] data = new byte[length],
          read = new byte[4];
        for (int i = 0; i < length; i++) data[i] = (byte) (i / 205);
        ByteArrayRandomStream out = new ByteArrayRandomStream();
        CompressedRandomStream.compressStream(null, new ByteArrayInputStream(data), out, 100);
        if (length == 0) return out.data;
        CompressedRandomStream in = new CompressedRandomStream(new ByteArrayRandomStream(out.data, "r"));
        in.setPosition(length == 250 ? 203 : 1023);
        new java.io.DataInputStream(in).readFully(read);
        long position = in.getPosition();
        in.setPosition(length - 1);
        return all(
          out.data,
          in.getLength(),
          in.getCacheSize(),
          in.isOpenForWriting(),
          read,
          position,
          in.read(),
          in.read(),
          CompressedRandomStream.isCompressedRandomStream(new ByteArrayInputStream(out.data.toBytes()))
        );
      });
    show("not compressed", () -> CompressedRandomStream.isCompressedRandomStream(new ByteArrayInputStream(count(50))));

    new File("d/sub").mkdirs();
    write(new File("d/a.txt"), 3);
    write(new File("d/B.dat"), 2);
    FakeFileSystem system = new FakeFileSystem();
    system.addVolume("Zed", new File("d"));
    system.addVolume("Al", new File("d/sub"));
    File top = system.getFile();
    show("system", () ->
      all(
        system.defaultVolume(),
        top.getFullPath(),
        top.getFlags(),
        top.getInfo(File.INFO_DEVICE_NAME),
        top.getInfo(File.INFO_ROOT_LIST).getObject()
      )
    );
    show("empty", () -> {
      FakeFileSystem empty = new FakeFileSystem();
      return all(empty.getFile().list(), empty.defaultVolume());
    });
    show("write", () -> {
      write(top.getNew("Al:/new.bin"), 7);
      write(top.getNew("Zed:/B.dat"), 9);
      return all(
        new File("d/sub/new.bin").exists(),
        new File("d/B.dat").getLength(),
        top.getNew("Zed:/B.dat").getLength(),
        top.getNew("Al:/made").createDir(),
        top.getNew("Al:/new.bin").move(top.getNew("Al:/made/old.bin")),
        top
          .getNew("Al:/made/old.bin")
          .toReadableStream()
          .read(new byte[9]),
        top.getNew("Al:/made").getChild("old.bin").delete()
      );
    });
    for (String path : mString.split("/|a.txt|/Zed|Zed:|Zed:/a.txt|Zed:/sub|Al:/|No:/a.txt"))
      show("fake " + path, () -> {
        File file = top.getNew(path);
        return all(
          file.getFullPath(),
          file.exists(),
          file.isDirectory(),
          file.getLength(),
          file.list(),
          file.getParent()
        );
      });

    Vector files = new Vector();
    for (String name : mString.split("B.dat|a.txt|sub")) files.add(new FileSpecs().getFrom(new File("d/" + name)));
    show("specs", () -> {
      FileSpecs file = (FileSpecs) files.get(1);
      return all(
        file,
        file.exists,
        file.length,
        file.parent.getName(),
        file.modifiedTime == new File("d/a.txt").lastModified(),
        FileSpecs.filterAndSort(files, "*.txt", 0, null)
      );
    });
    for (int options : new int[] {
      0,
      File.LIST_DESCENDING,
      File.LIST_DIRECTORIES_LAST,
      File.LIST_BY_SIZE,
      File.LIST_FILES_ONLY,
      File.LIST_DONT_SORT,
    })
      show("listed " + options, () -> FileSpecs.filterAndSort(files, null, options, null));
    show("comparer", () -> {
      FileComparer comparer = new FileComparer(new File("d"), Vm.getLocale(), 0, "*.txt");
      boolean before = comparer.matches("a.b");
      Object defaults = all(comparer.caseSensitive, comparer.letAll);
      comparer.letAll = true;
      return all(defaults, before, comparer.matches("a.b"));
    });
    show("versions", () -> all(AsciiCodec.getVersion(), eve.security.MD5.getVersion()));
    show("defaults", () ->
      all(TreeConfigFile.cacheFullConfigFiles, new MultiListSelect().createIfNotPresent, new WeakCache().cleanDelay)
    );
    show("chained", () -> {
      eve.security.BlowfishCBC cipher = new eve.security.BlowfishCBC(count(8), 5L);
      cipher.reset();
      return cipher.getCBCIV();
    });

    show("fields", () -> DataUtils.appendAllFields("_fields", new TimeOfDay(), false));
    show("null list", () -> {
      PropertyList list = new PropertyList.NullPropertyList();
      return all(list.add(new Property("a", "b")), list.set(new Property("a", "b")), list.get("a"), list.size());
    });
    for (Object text : all("a", new char[1], new CharArray("a"), new SubString(), new StringBuffer(), null))
      show("text", () -> {
        TextData data = new TextData();
        return all(
          data.set(text),
          data.string != null,
          data.chars != null,
          data.charArray != null,
          data.subString != null
        );
      });
    show("index", () -> Utils.indexOf(new int[] { 1, 2, 3, 2 }, 2, 0, 4, true));
    show("split", () -> {
      Vector parts = new Vector(Arrays.asList("x")),
        spare = new Vector(Arrays.asList(new SubString()));
      return all(new SubString().set("a,b,,c").split(',', parts, 1, spare), parts, spare.size());
    });
    show("exposed", () -> {
      ArraySection bytes = new FormattedDataSource().set(count(3), 0, 3).exposeBytes();
      return all(
        bytes.data,
        bytes.startIndex,
        bytes.length,
        new FormattedDataSource().set(new ByteArrayInputStream(count(3))).exposeBytes()
      );
    });
    show("as the default", () ->
      all(
        Vm.setFileSystem(top),
        File.getNewFile().getClass() == top.getClass(),
        Vm.newFileObject().getClass() == top.getClass(),
        File.getNewFile("Zed:/a.txt").getLength(),
        File.getNewFile(null, "a.txt").exists(),
        new File("d").exists()
      )
    );
    show("a database in it", () -> {
      eve.database.DatabaseManager.openDatabase(null, "Al:/held", "rw").close();
      return top.getNew("Al:/held.db").exists();
    });
    Vm.exit(0);
  }
}
