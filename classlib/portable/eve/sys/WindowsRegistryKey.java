package eve.sys;

import eve.io.StreamUtils;
import eve.util.TextEncoder;
import eve.util.Utils;
import eve.util.mString;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A key of Windows's registry. Names and values pass through reg.exe's files, which unlike its console keep every character. */
final class WindowsRegistryKey extends RegistryKeyObject {

  private static final String HEADER = "\ufeffWindows Registry Editor Version 5.00\r\n\r\n";
  private static final String[] ROOTS = {
    "HKEY_CLASSES_ROOT",
    "HKEY_CURRENT_USER",
    "HKEY_LOCAL_MACHINE",
    "HKEY_USERS",
    "HKEY_CURRENT_CONFIG",
  };

  WindowsRegistryKey(String name, String path, RegistryKeyObject root) {
    super(name, path, root);
  }

  protected RegistryKeyObject getNew(String name, String path, RegistryKeyObject root) {
    return new WindowsRegistryKey(name, path, root);
  }

  /** Another path could be taken for an option, another machine's key or a further line of the file. */
  private boolean isPlain() {
    String first = mString.split(path + "\\x", '\\')[0];
    return (
      Arrays.asList(ROOTS).contains(first.toUpperCase()) &&
      !path.endsWith("\\") &&
      isOneLine(path) &&
      !path.contains("\"")
    );
  }

  private static boolean isOneLine(String text) {
    return text.indexOf('\n') < 0 && text.indexOf('\r') < 0 && text.indexOf(0) < 0;
  }

  private static boolean reg(String... words) throws IOException {
    String[] command = (String[]) Utils.appendArray(
      new String[] { new File(System.getenv("SystemRoot"), "System32\\reg.exe").getPath() },
      words
    );
    Process process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(new File("NUL")).start();
    process.getOutputStream().close();
    try {
      return process.waitFor() == 0;
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  /** With text it imports that, and otherwise it exports this key. Null if that fails. */
  private String exchange(String text) {
    File file = null;
    try {
      if (!isPlain()) return null;
      file = File.createTempFile("eve", ".reg");
      if (text != null) try (OutputStream out = new FileOutputStream(file)) {
        out.write((HEADER + text + "\r\n").getBytes("UTF-16LE"));
      }
      if (!(text == null ? reg("export", path, file.getPath(), "/y") : reg("import", file.getPath()))) return null;
      try (InputStream in = new FileInputStream(file)) {
        return new String(StreamUtils.readAllBytes(null, in, null).toBytes(), "UTF-16LE");
      }
    } catch (IOException e) {
      return null;
    } finally {
      if (file != null) file.delete();
    }
  }

  public boolean keyExists() {
    try {
      return amRoot() || (isPlain() && reg("query", path));
    } catch (IOException e) {
      return false;
    }
  }

  protected boolean createKey(String child) {
    WindowsRegistryKey key = (WindowsRegistryKey) getSubKey(child);
    return key.exchange("[" + key.path + "]") != null && key.keyExists();
  }

  protected boolean doDelete() {
    return path.contains("\\") && exchange("[-" + path + "]") != null && !keyExists();
  }

  protected String[] getUnsortedKeyNames() {
    if (amRoot()) return ROOTS.clone();
    List<String> names = new ArrayList<>();
    for (String line : mString.split(mString.toString(exchange(null)), '\n')) {
      if (!line.startsWith("[") || line.lastIndexOf('\\') != path.length() + 1) continue;
      names.add(line.substring(path.length() + 2, line.lastIndexOf(']')));
    }
    return names.toArray(emptyValuesList);
  }

  private Map<String, Object> values() {
    Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    String text = mString.toString(exchange(null));
    for (
      int at = text.indexOf("]\r\n") + 3;
      at > 3 && at < text.length() && "\"@".indexOf(text.charAt(at)) >= 0;
      at = text.indexOf('\n', at) + 1
    ) {
      StringBuilder valueName = new StringBuilder();
      at = (text.charAt(at) == '@' ? at + 1 : readQuoted(text, at, valueName)) + 1;
      StringBuilder content = new StringBuilder();
      if (text.charAt(at) == '"') {
        at = readQuoted(text, at, content);
        values.put(valueName.toString(), content.toString());
        continue;
      }
      for (; text.charAt(at) != '\r'; at++) {
        if (text.charAt(at) == '\\') at += 2;
        else if (text.charAt(at) != ' ') content.append(text.charAt(at));
      }
      values.put(valueName.toString(), typed(content.toString()));
    }
    return values;
  }

  /** Gives the place after the closing mark. */
  private static int readQuoted(String text, int at, StringBuilder content) {
    for (at++; text.charAt(at) != '"'; at++) {
      boolean isEscaped = text.charAt(at) == '\\';
      char c = text.charAt(isEscaped ? ++at : at);
      content.append(isEscaped && c == 'n' ? '\n' : isEscaped && c == 'r' ? '\r' : c);
    }
    return at + 1;
  }

  /** Takes "dword:0000002a", "hex:01,02" or "hex(2):41,00,00,00". */
  private static Object typed(String written) {
    String digits = written.substring(written.indexOf(':') + 1).replace(",", "");
    if (written.startsWith("dword")) return (int) Long.parseLong(digits, 16);
    byte[] bytes = new byte[digits.length() / 2];
    for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) Integer.parseInt(digits.substring(2 * i, 2 * i + 2), 16);
    if (!written.startsWith("hex(1)") && !written.startsWith("hex(2)")) return bytes;
    StringBuffer text = new StringBuffer();
    for (int i = 0; i + 1 < bytes.length && (bytes[i] | bytes[i + 1]) != 0; i += 2) text.append(
      (char) ((bytes[i] & 0xff) | (bytes[i + 1] << 8))
    );
    return written.startsWith("hex(1)") ? text.toString() : text;
  }

  public int getValueCount() {
    return values().size();
  }

  public Object getValue(int index, StringBuffer valueName) throws IndexOutOfBoundsException {
    Map.Entry<String, Object> found = new ArrayList<>(values().entrySet()).get(index);
    if (valueName != null) valueName.replace(0, valueName.length(), found.getKey());
    return found.getValue();
  }

  public Object getValue(String valueName) {
    return values().get(mString.toString(valueName));
  }

  private boolean put(String valueName, String written) {
    String plain = mString.toString(valueName);
    String quoted = plain.isEmpty() ? "@" : '"' + plain.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    return isOneLine(plain) && keyExists() && exchange("[" + path + "]\r\n" + quoted + "=" + written) != null;
  }

  private boolean put(String valueName, String type, byte[] bytes) {
    StringBuilder written = new StringBuilder(type);
    for (int i = 0; i < bytes.length; i++) written
      .append(i == 0 ? "" : ",")
      .append(TextEncoder.toText(bytes[i], 1, null, 0));
    return put(valueName, written.toString());
  }

  private static byte[] wide(String text) {
    byte[] bytes = new byte[2 * text.length() + 2];
    for (int i = 0; i < 2 * text.length(); i++) bytes[i] = (byte) (text.charAt(i / 2) >> (8 * (i % 2)));
    return bytes;
  }

  public boolean setValue(String valueName, String value) {
    return put(valueName, "hex(1):", wide(value));
  }

  public boolean setValue(String valueName, int value) {
    return put(valueName, "dword:" + new String(TextEncoder.toText(value, Integer.BYTES, null, 0)));
  }

  public boolean setValue(String valueName, byte[] value) {
    return put(valueName, "hex:", value);
  }

  public boolean setExpandingString(String valueName, String value) {
    return put(valueName, "hex(2):", wide(value));
  }

  public boolean deleteValue(String valueName) {
    return getValue(valueName) != null && put(valueName, "-");
  }
}
