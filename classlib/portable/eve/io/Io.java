package eve.io;

import eve.util.ByteArray;
import eve.util.IntArray;
import eve.util.Utils;
import eve.util.mVector;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UnsupportedEncodingException;
import java.util.Hashtable;
import java.util.Map;
import java.util.Vector;

/** Static helpers for text files, codecs and a user's saved settings. */
public class Io {

  public static final String ASCII_CODEC_NAME = "ASCII";
  public static final String ISO_8859_1_CODEC_NAME = "ISO-8859-1";
  public static final String JAVA_UTF8_CODEC_NAME = "Java-UTF-8";
  public static final int SAVE_IN_FILE = 2;
  public static final int SAVE_IN_FILE_OR_REGISTRY = 0;
  public static final int SAVE_IN_REGISTRY = 1;
  public static final String STANDARD_UTF8_CODEC_NAME = "UTF-8";
  public static final String infraRedHostName = "infra-red";

  private static final int CHUNK = 4096;
  private static final Map<String, TextCodec> CODECS = new Hashtable<>();
  private static String defaultCodecName = STANDARD_UTF8_CODEC_NAME;

  static {
    addCodec(new AsciiCodec(), ASCII_CODEC_NAME);
    addCodec(new AsciiCodec(), ISO_8859_1_CODEC_NAME);
    addCodec(new JavaUtf8Codec(), JAVA_UTF8_CODEC_NAME);
    addCodec(new Utf8Codec(), STANDARD_UTF8_CODEC_NAME);
  }

  public static void addCodec(TextCodec codec, String name) {
    CODECS.put(name.toLowerCase(), codec);
  }

  public static void setDefaultCodec(TextCodec codec, String name) {
    addCodec(codec, name);
    defaultCodecName = name;
  }

  public static String getDefaultCodecName() {
    return defaultCodecName;
  }

  public static TextCodec getDefaultCodec() {
    return (TextCodec) CODECS.get(defaultCodecName.toLowerCase()).getCopy();
  }

  public static TextCodec getCodec(String name, TextCodec fallback) throws UnsupportedEncodingException {
    TextCodec codec = name == null ? null : CODECS.get(name.toLowerCase());
    if (codec == null && name != null) codec = lesserCodec(name.toLowerCase());
    if (codec == null && fallback == null) throw new UnsupportedEncodingException(name);
    return codec == null ? fallback : (TextCodec) codec.getCopy();
  }

  private static TextCodec lesserCodec(String name) {
    switch (name) {
      case "utf8":
        return new Utf8Codec();
      case "us-ascii":
      case "cp1252":
        return new AsciiCodec();
      case "utf-16":
        return new Utf16Codec(true, Utf16Codec.WRITE_ENDIAN_MARKER_ON_ENCODE);
      case "utf-16be":
      case "utf-16le":
        return new Utf16Codec(name.endsWith("be"), 0);
      default:
        return null;
    }
  }

  public static TextCodec getCodec(String name, boolean orDefault) throws UnsupportedEncodingException {
    return getCodec(name, orDefault ? getDefaultCodec() : null);
  }

  public static BufferedReader getBufferedReader(File file) throws IOException {
    return getBufferedReader(file, null);
  }

  public static BufferedReader getBufferedReader(File file, TextCodec codec) throws IOException {
    return new BufferedReader(new TextReader(file.toReadableStream(), codec));
  }

  public static PrintWriter getPrintWriter(File file) throws IOException {
    return getPrintWriter(file, false);
  }

  public static PrintWriter getPrintWriter(File file, boolean append) throws IOException {
    return new PrintWriter(new TextWriter(new BufferedOutputStream(file.toWritableStream(append)), false, null));
  }

  public static InputStream newFileInputStream(String path) throws IOException {
    return new File(path).toReadableStream();
  }

  public static OutputStream newFileOutputStream(String path, boolean append) throws IOException {
    return new File(path).toWritableStream(append);
  }

  public static RandomStream newFileRandomStream(String path, String mode) throws IOException {
    return new File(path).toRandomStream(mode);
  }

  public static String fileLengthDisplay(long length) {
    if (length < 10000) return String.valueOf(length);
    return length < 10000 * 1024 ? length / 1024 + "K" : length / (1024 * 1024) + "M";
  }

  public static ByteArray processAll(DataProcessor processor, byte[] bytes) {
    return processAll(processor, bytes, 0, bytes.length);
  }

  public static ByteArray processAll(DataProcessor processor, byte[] bytes, int start, int length) {
    try {
      return processAll(processor, bytes, start, length, null);
    } catch (IOException e) {
      return null;
    }
  }

  public static ByteArray processAll(
    DataProcessor processor,
    byte[] bytes,
    int start,
    int length,
    ByteArray destination
  ) throws IOException {
    return processor.processBlock(bytes, start, length, true, destination);
  }

  /** These append zlib data, or what it holds, and give the number of bytes or ints added. */
  public static int deflate(byte[] bytes, int start, int length, ByteArray destination) throws IOException {
    return deflate(null, bytes, start, length, destination);
  }

  public static int deflate(Deflater given, byte[] bytes, int start, int length, ByteArray destination)
    throws IOException {
    Deflater deflater = given == null ? new Deflater() : given;
    int before = destination.length;
    deflater.reset();
    deflater.setInput(bytes, start, length);
    deflater.finish();
    while (!deflater.finished()) {
      destination.ensureCapacity(destination.length + CHUNK);
      destination.length += deflater.deflate(destination.data, destination.length, CHUNK);
    }
    if (given == null) deflater.end();
    return destination.length - before;
  }

  public static int deflate(Deflater given, int[] values, int start, int length, ByteArray destination)
    throws IOException {
    ByteArray bytes = Utils.toBytes(values, start, length, null);
    return deflate(given, bytes.data, 0, bytes.length, destination);
  }

  public static int inflate(byte[] bytes, int start, int length, ByteArray destination) throws IOException {
    return inflate(null, bytes, start, length, destination);
  }

  public static int inflate(Inflater given, byte[] bytes, int start, int length, ByteArray destination)
    throws IOException {
    Inflater inflater = given == null ? new Inflater() : given;
    int before = destination.length;
    inflater.reset();
    inflater.setInput(bytes, start, length);
    try {
      for (int count = 1; count > 0; destination.length += count) {
        destination.ensureCapacity(destination.length + CHUNK);
        count = inflater.inflate(destination.data, destination.length, CHUNK);
      }
    } finally {
      if (given == null) inflater.end();
    }
    return destination.length - before;
  }

  public static int inflate(Inflater given, byte[] bytes, int start, int length, IntArray destination)
    throws IOException {
    ByteArray plain = new ByteArray();
    inflate(given, bytes, start, length, plain);
    Utils.toInts(plain.data, 0, plain.length, destination);
    return plain.length / Integer.BYTES;
  }

  public static File getConfigFile(String key) {
    return getConfigFile(key, false);
  }

  public static File getConfigFile(String key, boolean createFolder) {
    return getConfigFile(key, createFolder, null);
  }

  /** The file is in .eve-config, under the given folder or else the user's. */
  public static File getConfigFile(String key, boolean createFolder, String home) {
    File folder = new File(home == null ? System.getProperty("user.home") : home).getChild(".eve-config");
    if (createFolder) folder.mkdirs();
    return folder.getChild(key.replace('\\', '-').replace('/', '-') + ".cfg");
  }

  /** Settings always go to a file, whatever place the options ask for. */
  public static void saveConfigInfo(String text, String key, int options) throws IOException {
    saveConfigInfo(text, key, options, null);
  }

  public static void saveConfigInfo(String text, String key, int options, String home) throws IOException {
    writeLines(mVector.add(null, text), getConfigFile(key, true, home));
  }

  public static String getConfigInfo(String key) throws IOException {
    return getConfigInfo(key, null);
  }

  public static String getConfigInfo(String key, String home) throws IOException {
    Vector lines = readLines(getConfigFile(key, false, home));
    return lines == null ? null : String.join("\n", lines);
  }

  public static void saveStringList(Vector lines, String key, int options) throws IOException {
    writeLines(lines, getConfigFile(key, true));
  }

  public static Vector getStringList(String key) throws IOException {
    return readLines(getConfigFile(key));
  }

  private static void writeLines(Vector lines, File file) throws IOException {
    try (PrintWriter out = getPrintWriter(file)) {
      for (Object line : lines) out.println(line);
      if (out.checkError()) throw new IOException("Cannot write " + file);
    }
  }

  private static Vector readLines(File file) throws IOException {
    if (!file.exists()) return null;
    try (BufferedReader in = getBufferedReader(file)) {
      Vector lines = new Vector();
      for (String line; (line = in.readLine()) != null; ) lines.addElement(line);
      return lines;
    }
  }
}
