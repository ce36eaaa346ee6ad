package java.util.jar;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The main and per-entry attributes of a jar. */
public class Manifest implements Cloneable {

  private static final int LINE_BYTES = 72;
  private final Attributes main = new Attributes();
  private final Map<String, Attributes> entries = new LinkedHashMap<>();

  public Manifest() {}

  public Manifest(InputStream in) throws IOException {
    read(in);
  }

  public Manifest(Manifest other) {
    main.putAll(other.main);
    entries.putAll(other.entries);
  }

  public Attributes getMainAttributes() {
    return main;
  }

  public Map<String, Attributes> getEntries() {
    return entries;
  }

  public Attributes getAttributes(String name) {
    return entries.get(name);
  }

  public void clear() {
    main.clear();
    entries.clear();
  }

  public void read(InputStream in) throws IOException {
    // Lines are joined as bytes, because a break may fall inside a character. A last line without an ending is lost.
    String joined = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
      .replace("\r\n", "\n")
      .replace('\r', '\n')
      .replace("\n ", "");
    String[] lines = new String(joined.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8).split("\n", -1);
    Attributes section = main;
    for (int i = 0; i < lines.length - 1; i++) {
      String line = lines[i];
      int colon = line.indexOf(": ");
      if (line.isEmpty()) {
        section = null;
      } else if (colon < 0) {
        throw new IOException("invalid header field (line " + (i + 1) + ")");
      } else if (section != null) {
        section.putValue(line.substring(0, colon), line.substring(colon + 2));
      } else if (line.regionMatches(true, 0, "Name: ", 0, 6)) {
        section = entries.computeIfAbsent(line.substring(6), name -> new Attributes());
      } else {
        throw new IOException("invalid manifest format (line " + (i + 1) + ")");
      }
    }
  }

  public void write(OutputStream out) throws IOException {
    Attributes ordered = new Attributes();
    Attributes.Name version = main.containsKey(Attributes.Name.MANIFEST_VERSION)
      ? Attributes.Name.MANIFEST_VERSION
      : Attributes.Name.SIGNATURE_VERSION;
    if (main.containsKey(version)) {
      ordered.put(version, main.get(version));
      ordered.putAll(main);
    }
    writeSection(out, ordered);
    for (Map.Entry<String, Attributes> entry : entries.entrySet()) {
      writeLine(out, "Name: " + entry.getKey());
      writeSection(out, entry.getValue());
    }
    out.flush();
  }

  private static void writeSection(OutputStream out, Attributes section) throws IOException {
    for (Map.Entry<Object, Object> header : section.entrySet())
      writeLine(out, header.getKey() + ": " + header.getValue());
    writeLine(out, "");
  }

  private static void writeLine(OutputStream out, String line) throws IOException {
    byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
    int at = Math.min(bytes.length, LINE_BYTES);
    out.write(bytes, 0, at);
    for (; at < bytes.length; at += LINE_BYTES - 1) {
      out.write(new byte[] { '\r', '\n', ' ' });
      out.write(bytes, at, Math.min(bytes.length - at, LINE_BYTES - 1));
    }
    out.write(new byte[] { '\r', '\n' });
  }

  public boolean equals(Object other) {
    return (
      other instanceof Manifest && main.equals(((Manifest) other).main) && entries.equals(((Manifest) other).entries)
    );
  }

  public int hashCode() {
    return main.hashCode() + entries.hashCode();
  }

  public Object clone() {
    return new Manifest(this);
  }
}
