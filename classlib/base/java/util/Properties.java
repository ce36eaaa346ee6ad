package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Text settings, with defaults and a file format. The entries are in a concurrent map, which decides their order. */
public class Properties extends Hashtable<Object, Object> {

  protected volatile Properties defaults;
  private ConcurrentHashMap<Object, Object> entries;

  public Properties() {
    this(null, 8);
  }

  public Properties(int capacity) {
    this(null, capacity);
  }

  public Properties(Properties defaults) {
    this(defaults, 8);
  }

  private Properties(Properties defaults, int capacity) {
    super(1);
    this.defaults = defaults;
    entries = new ConcurrentHashMap<>(capacity);
  }

  public synchronized Object setProperty(String key, String value) {
    return put(key, value);
  }

  public String getProperty(String key) {
    Object value = entries.get(key);
    return value instanceof String ? (String) value : defaults == null ? null : defaults.getProperty(key);
  }

  public String getProperty(String key, String fallback) {
    String value = getProperty(key);
    return value == null ? fallback : value;
  }

  private <M extends Map<Object, Object>> M withDefaults(M target) {
    if (defaults != null) defaults.withDefaults(target);
    for (Map.Entry<Object, Object> entry : entrySet()) target.put(entry.getKey(), entry.getValue());
    return target;
  }

  public Enumeration<?> propertyNames() {
    return withDefaults(new Hashtable<>()).keys();
  }

  public Set<String> stringPropertyNames() {
    Set<String> names = new HashSet<>();
    for (Map.Entry<Object, Object> entry : withDefaults(new LinkedHashMap<>()).entrySet()) {
      if (entry.getKey() instanceof String && entry.getValue() instanceof String) names.add((String) entry.getKey());
    }
    return Collections.unmodifiableSet(names);
  }

  public synchronized void load(InputStream in) throws IOException {
    load(new InputStreamReader(in, "ISO-8859-1"));
  }

  public synchronized void load(Reader in) throws IOException {
    PropertiesFormat.read(in, this);
  }

  public void store(OutputStream out, String comment) throws IOException {
    PropertiesFormat.write(this, new OutputStreamWriter(out, "ISO-8859-1"), comment, true);
  }

  public void store(Writer out, String comment) throws IOException {
    PropertiesFormat.write(this, out, comment, false);
  }

  public void save(OutputStream out, String comment) {
    try {
      store(out, comment);
    } catch (IOException e) {
      // This forerunner of store is specified to report no errors.
    }
  }

  public void list(PrintStream out) {
    for (String line : listing()) out.println(line);
  }

  public void list(PrintWriter out) {
    for (String line : listing()) out.println(line);
  }

  private List<String> listing() {
    List<String> lines = new ArrayList<>();
    lines.add("-- listing properties --");
    for (Map.Entry<Object, Object> entry : withDefaults(new HashMap<>()).entrySet()) {
      String value = (String) entry.getValue();
      lines.add(entry.getKey() + "=" + (value.length() > 40 ? value.substring(0, 37) + "..." : value));
    }
    return lines;
  }

  public int size() {
    return entries.size();
  }

  public Object get(Object key) {
    return entries.get(key);
  }

  public boolean containsKey(Object key) {
    return entries.containsKey(key);
  }

  public synchronized Object put(Object key, Object value) {
    return entries.put(key, value);
  }

  public synchronized Object remove(Object key) {
    return entries.remove(key);
  }

  public synchronized void putAll(Map<?, ?> other) {
    entries.putAll(other);
  }

  public synchronized void clear() {
    entries.clear();
  }

  public Enumeration<Object> keys() {
    return entries.keys();
  }

  public Enumeration<Object> elements() {
    return entries.elements();
  }

  public Set<Map.Entry<Object, Object>> entrySet() {
    return entries.entrySet();
  }

  public synchronized void forEach(BiConsumer<? super Object, ? super Object> action) {
    entries.forEach(action);
  }

  public synchronized Object clone() {
    Properties copy = (Properties) super.clone();
    copy.entries = new ConcurrentHashMap<>(entries);
    return copy;
  }

  public synchronized void loadFromXML(InputStream in) throws IOException {
    new jdk.internal.util.xml.PropertiesDefaultHandler().load(this, Objects.requireNonNull(in));
    in.close();
  }

  public void storeToXML(OutputStream out, String comment) throws IOException {
    storeToXML(out, comment, StandardCharsets.UTF_8);
  }

  public void storeToXML(OutputStream out, String comment, String charset) throws IOException {
    if (!Charset.isSupported(Objects.requireNonNull(charset))) throw new UnsupportedEncodingException(charset);
    storeToXML(out, comment, Charset.forName(charset));
  }

  public void storeToXML(OutputStream out, String comment, Charset charset) throws IOException {
    new jdk.internal.util.xml.PropertiesDefaultHandler().store(this, Objects.requireNonNull(out), comment, charset);
  }
}
