package eve.io;

import eve.util.ByteArray;
import eve.util.mVector;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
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
    if (codec == null && fallback == null) throw new UnsupportedEncodingException(name);
    return codec == null ? fallback : (TextCodec) codec.getCopy();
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

  /** These two append zlib data, or what it holds, and give the number of bytes added. */
  public static int deflate(byte[] bytes, int start, int length, ByteArray destination) throws IOException {
    return appendAll(
      new java.util.zip.DeflaterInputStream(new ByteArrayInputStream(bytes, start, length)),
      destination
    );
  }

  public static int inflate(byte[] bytes, int start, int length, ByteArray destination) throws IOException {
    return appendAll(
      new java.util.zip.InflaterInputStream(new ByteArrayInputStream(bytes, start, length)),
      destination
    );
  }

  private static int appendAll(InputStream in, ByteArray destination) throws IOException {
    ByteArray all = StreamUtils.readAllBytes(null, in, null, -1, StreamUtils.CLOSE_INPUT);
    destination.append(all.data, 0, all.length);
    return all.length;
  }

  public static File getConfigFile(String key) {
    return new File(
      new File(System.getProperty("user.home")).getChild(".eve-config"),
      key.replace('\\', '-').replace('/', '-') + ".cfg"
    );
  }

  /** Settings always go to a file, whatever place the options ask for. */
  public static void saveConfigInfo(String text, String key, int options) throws IOException {
    saveStringList(mVector.add(null, text), key, options);
  }

  public static String getConfigInfo(String key) throws IOException {
    Vector lines = getStringList(key);
    return lines == null ? null : String.join("\n", lines);
  }

  public static void saveStringList(Vector lines, String key, int options) throws IOException {
    File file = getConfigFile(key);
    file.getParentFile().mkdirs();
    try (PrintWriter out = getPrintWriter(file)) {
      for (Object line : lines) out.println(line);
      if (out.checkError()) throw new IOException("Cannot write " + file);
    }
  }

  public static Vector getStringList(String key) throws IOException {
    if (!getConfigFile(key).exists()) return null;
    try (BufferedReader in = getBufferedReader(getConfigFile(key))) {
      Vector lines = new Vector();
      for (String line; (line = in.readLine()) != null;) lines.addElement(line);
      return lines;
    }
  }
}
