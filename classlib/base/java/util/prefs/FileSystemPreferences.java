package java.util.prefs;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** A node is a folder with a {@code prefs.xml}. Each change is written at once, since a page can close at any time. */
final class FileSystemPreferences extends AbstractPreferences {

  private static final boolean ON_WINDOWS = File.separatorChar == '\\';
  private final File folder;
  /** Null until the file is read. */
  private Map<String, String> values;
  /** What could not be written yet. A null value is a removal. */
  private final Map<String, String> changes = new HashMap<>();

  FileSystemPreferences(File folder) {
    super(null, "");
    this.folder = folder;
  }

  private FileSystemPreferences(FileSystemPreferences parent, String name) {
    super(parent, name);
    folder = new File(parent.folder, folderName(name));
    newNode = !folder.exists();
  }

  /** Java's encoding uses characters that Windows forbids, and Windows does not tell the cases of letters apart. */
  private static String folderName(String name) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_16BE);
    if (ON_WINDOWS) return name.matches("(?!con$|prn$|aux$|nul$|(com|lpt)\\d$)[a-z0-9-]+")
      ? name
      : "_" + HexFormat.of().formatHex(bytes);
    return name.matches("[ -~&&[^/._]]+") ? name : "_" + Base64.byteArrayToAltBase64(bytes);
  }

  private static String nodeName(String folderName) {
    if (!folderName.startsWith("_")) return folderName;
    String code = folderName.substring(1);
    return new String(
      ON_WINDOWS ? HexFormat.of().parseHex(code) : Base64.altBase64ToByteArray(code),
      StandardCharsets.UTF_16BE
    );
  }

  private File file() {
    return new File(folder, "prefs.xml");
  }

  private Map<String, String> values() {
    try {
      if (values == null) read();
    } catch (IOException unreadable) {
      // Preferences are specified to fall back on their defaults. The file is not written over.
      values = new TreeMap<>();
    }
    return values;
  }

  private void read() throws IOException {
    Map<String, String> stored = PreferencesFile.read(file());
    changes.forEach((key, value) -> stored.compute(key, (same, old) -> value));
    values = stored;
  }

  private void change(String key, String value) {
    values().compute(key, (same, old) -> value);
    changes.put(key, value);
    try {
      syncSpi();
    } catch (BackingStoreException later) {
      // The change stays pending, and flush reports it.
    }
  }

  protected void putSpi(String key, String value) {
    change(key, value);
  }

  protected void removeSpi(String key) {
    change(key, null);
  }

  protected String getSpi(String key) {
    return values().get(key);
  }

  protected String[] keysSpi() {
    return values()
      .keySet()
      .toArray(new String[0]);
  }

  protected String[] childrenNamesSpi() {
    File[] children = folder.listFiles(File::isDirectory);
    String[] names = new String[children == null ? 0 : children.length];
    for (int i = 0; i < names.length; i++) names[i] = nodeName(children[i].getName());
    return names;
  }

  protected AbstractPreferences childSpi(String name) {
    return new FileSystemPreferences(this, name);
  }

  protected void removeNodeSpi() throws BackingStoreException {
    file().delete();
    if (folder.exists() && !folder.delete()) throw new BackingStoreException("Couldn't delete dir: " + folder);
  }

  /** Reads first, to keep what another program has stored meanwhile. */
  protected void syncSpi() throws BackingStoreException {
    try {
      if (!folder.isDirectory() && !folder.mkdirs()) throw new IOException(folder + " create failed.");
      read();
      if (!changes.isEmpty()) PreferencesFile.write(file(), values);
      changes.clear();
    } catch (IOException e) {
      throw new BackingStoreException(e);
    }
  }

  protected void flushSpi() throws BackingStoreException {
    if (!isRemoved()) syncSpi();
  }
}
