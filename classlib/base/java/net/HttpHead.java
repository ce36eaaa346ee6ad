package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first line and the headers of an HTTP message, in their order. */
final class HttpHead {

  /** How often a request is repeated for redirects and challenges. */
  static final int MAX_ROUNDS = 20;
  private static final int MAX_SIZE = 384 << 10;

  final String firstLine;
  /** Each is a name and a value. */
  final List<String[]> fields = new ArrayList<>();

  HttpHead(String firstLine) {
    this.firstLine = firstLine;
  }

  static String agent() {
    String own = System.getProperty("http.agent");
    return (own == null ? "" : own + " ") + "Java/" + System.getProperty("java.version");
  }

  static byte[] latin1(String text) {
    return text.getBytes(java.nio.charset.StandardCharsets.ISO_8859_1);
  }

  void add(String name, String value) {
    fields.add(new String[] { name, value });
  }

  void offer(String name, String value) {
    if (all(name).isEmpty()) add(name, value);
  }

  void remove(String name) {
    for (int i = fields.size() - 1; i >= 0; i--) if (fields.get(i)[0].equalsIgnoreCase(name)) fields.remove(i);
  }

  void set(String name, String value) {
    remove(name);
    add(name, value);
  }

  List<String> all(String name) {
    List<String> values = new ArrayList<>();
    for (String[] field : fields) if (field[0].equalsIgnoreCase(name)) values.add(field[1]);
    return values;
  }

  String last(String name) {
    List<String> values = all(name);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  /** The first line, if there is one, is under the name null. */
  Map<String, List<String>> toMap() {
    Map<String, List<String>> map = new HashMap<>();
    if (firstLine != null) map.put(null, Collections.singletonList(firstLine));
    for (String[] field : fields) {
      if (!map.containsKey(field[0])) map.put(field[0], new ArrayList<>());
      map.get(field[0]).add(field[1]);
    }
    return Collections.unmodifiableMap(map);
  }

  int status() {
    return statusIn(firstLine);
  }

  /** Negative if the line is no status line. */
  static int statusIn(String line) {
    int start = line.indexOf(' ') + 1;
    try {
      return line.startsWith("HTTP/") && start > 0
        ? Integer.parseInt(line.substring(start, (line + " ").indexOf(' ', start)))
        : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  void writeTo(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(firstLine).append("\r\n");
    for (String[] field : fields)
      text
        .append(field[0])
        .append(": ")
        .append(field[1] == null ? "" : field[1])
        .append("\r\n");
    out.write(text.append("\r\n").toString().getBytes());
  }

  /** Reads no further than the line's end. */
  static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = in.read()) != '\n'; ) {
      if (next < 0) throw new SocketException("Unexpected end of file from server");
      if (line.length() > MAX_SIZE) throw new ProtocolException("Header size too big");
      if (next != '\r') line.append((char) next);
    }
    return line.toString();
  }

  static HttpHead read(InputStream in) throws IOException {
    HttpHead head = new HttpHead(readLine(in).trim());
    if (head.status() < 0) throw new IOException("Invalid Http response");
    int size = 0;
    for (String line; !(line = readLine(in)).isEmpty(); ) {
      if ((size += line.length()) > MAX_SIZE) throw new ProtocolException("Header size too big");
      int colon = line.indexOf(':');
      if (line.charAt(0) <= ' ' && !head.fields.isEmpty()) head.fields.get(head.fields.size() - 1)[1] +=
        " " + line.trim();
      else if (colon > 0) head.add(line.substring(0, colon).trim(), line.substring(colon + 1).trim());
    }
    return head;
  }
}
