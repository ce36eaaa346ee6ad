package evemaker.launch;

import eve.io.FileAdapter;
import eve.io.RandomStream;
import eve.io.StreamUtils;
import eve.io.filestore.EveFile;
import eve.io.filestore.FileStore;
import eve.io.filestore.FileStoreEntry;
import eve.util.ByteArray;
import eve.util.Utils;
import eve.zipfile.ZipFile;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** The files of an application, which lie in folders and archives. No name leads outside them. */
public final class AppFiles {

  private static final String POOL = "_UtfPool_";
  private static final int POOLED = 0xc000;
  private static final int UTF8_TAG = 1;
  /** The bytes after the tag in each kind of constant that a pooling tool knows (JVMS 4.4). */
  private static final int[] CONSTANT_SIZES = { -1, -1, -1, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4 };

  private AppFiles() {}

  /** An .eve file, a zip or a jar, as a FileStore; a folder, as itself. */
  public static Object open(String path) throws IOException {
    File file = new File(path);
    if (file.isDirectory()) return new eve.io.File(path);
    if (!file.isFile()) throw new FileNotFoundException("There is no file " + path + ".");
    RandomStream stream = new eve.io.File(path).toRandomStream("r");
    try {
      boolean isZip = stream.read() == 'P';
      stream.setPosition(0);
      FileStore store = isZip ? new ZipFile(stream, path) : new EveFile(stream, path);
      store.getStoreHashtable();
      return store;
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw new IOException(path + " is not a whole .eve file, jar or zip.", e);
    }
  }

  public static void close(Object place) throws IOException {
    if (place instanceof FileStore) ((FileStore) place).close();
  }

  /** The file from the first of the places that has it, or null. A place is a FileStore, a folder or a folder's path. */
  public static byte[] read(List<?> places, String name) throws IOException {
    if (!staysInside(name)) return null;
    for (Object place : places) {
      byte[] bytes = place instanceof FileStore ? inArchive((FileStore) place, name) : inFolder(place, name);
      if (bytes != null) return bytes;
    }
    return null;
  }

  /** Empty if there is no such file. */
  public static String readText(Object place, String name) throws IOException {
    byte[] bytes = read(Collections.singletonList(place), name);
    if (bytes == null) return "";
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.contains("\ufffd") ? new String(bytes, StandardCharsets.ISO_8859_1) : text;
  }

  /** The stored command line of an archive, or else its manifest's main class. Empty if it has neither. */
  public static List<String> commandLine(Object place) throws IOException {
    if (place instanceof FileStore) {
      for (Object name : new TreeSet<Object>(((FileStore) place).getStoreHashtable().keySet())) {
        if (name.toString().matches("[^/]+\\.run")) return VmCommand.words(readText(place, name.toString()));
      }
    }
    for (String line : readText(place, "META-INF/MANIFEST.MF").replaceAll("\r?\n ", "").split("\r?\n")) {
      if (line.startsWith("Main-Class:")) return VmCommand.words(line.substring("Main-Class:".length()));
    }
    return new ArrayList<>();
  }

  /** Hidden files, such as those of version control, are no part of an application. That also rules out "..". */
  private static boolean staysInside(String name) {
    if (name == null || name.contains("\\") || name.contains(":") || name.contains("\0")) return false;
    for (String part : name.split("/", -1)) {
      if (part.isEmpty() || part.startsWith(".")) return false;
    }
    return true;
  }

  private static byte[] inFolder(Object place, String name) throws IOException {
    if (place instanceof FileAdapter) {
      eve.io.File file = ((FileAdapter) place).getChild(name);
      return file.exists() && !file.isDirectory() ? readAll(file.toReadableStream()) : null;
    }
    try {
      Path folder = Paths.get(place instanceof eve.io.File ? ((eve.io.File) place).getFullPath() : place.toString());
      if (!Files.isRegularFile(folder.resolve(name))) return null;
      Path real = folder.resolve(name).toRealPath();
      return real.startsWith(folder.toRealPath()) ? Files.readAllBytes(real) : null;
    } catch (InvalidPathException noSuchName) {
      return null;
    }
  }

  private static byte[] inArchive(FileStore store, String name) throws IOException {
    byte[] bytes;
    synchronized (store) {
      FileStoreEntry entry = store.findEntry(name);
      if (entry == null) return null;
      bytes = readAll(store.openInputStream(entry));
    }
    byte[] pool = name.endsWith(".class") ? inArchive(store, POOL) : null;
    try {
      return pool == null ? bytes : withOwnStrings(bytes, pool);
    } catch (IndexOutOfBoundsException e) {
      throw new IOException(store.getStoreName() + ": " + name + " or the string pool is damaged.", e);
    }
  }

  private static byte[] readAll(InputStream stream) throws IOException {
    try (InputStream in = stream) {
      return StreamUtils.readAllBytes(null, in, null).toBytes();
    }
  }

  /** Puts back the strings that a class shares with the others of its archive. docs/archives.md has the format. */
  private static byte[] withOwnStrings(byte[] pooled, byte[] pool) {
    ByteArray whole = new ByteArray();
    int at = 10;
    whole.append(pooled, 0, at);
    for (int left = (Utils.readInt(pooled, 8, 2) & 0xffff) - 1; left > 0; left--) {
      int tag = pooled[at] & 0xff;
      int size = tag < CONSTANT_SIZES.length ? CONSTANT_SIZES[tag] : -1;
      if (tag >= POOLED >> 8) {
        int index = Utils.readInt(pooled, at, 2) & ~POOLED & 0xffff;
        int start = Utils.readInt(pool, 4 * index, 4);
        int end = Utils.readInt(pool, 4 * index + 4, 4);
        if (start > end || end > pool.length) throw new IndexOutOfBoundsException();
        whole.appendInt((UTF8_TAG << 16) | (end - start), 3);
        whole.append(pool, start, end - start);
        at += 2;
        continue;
      }
      if (tag == UTF8_TAG) size = 2 + (Utils.readInt(pooled, at + 1, 2) & 0xffff);
      else if (tag >= 15) size = tag == 15 ? 3 : tag == 17 || tag == 18 ? 4 : 2;
      if (size < 0) break;
      whole.append(pooled, at, 1 + size);
      at += 1 + size;
      if (tag == 5 || tag == 6) left--;
    }
    whole.append(pooled, at, pooled.length - at);
    return whole.toBytes();
  }

  /** The first word of a command line that is no switch, or null. */
  public static String startingClassIn(List<String> words) {
    int at = 0;
    while (at < words.size() && words.get(at).matches("(?s)[-/].+"))
      at += Switches.takesValue(words.get(at).substring(1)) ? 2 : 1;
    return at < words.size() ? words.get(at) : null;
  }
}
