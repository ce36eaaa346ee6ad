package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.AllPermission;
import java.security.Permission;
import java.text.DateFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;

/** A request for the resource at a URL, and its response. */
public abstract class URLConnection {

  private static final String CONTENT_TYPES =
    " html=text/html htm=text/html txt=text/plain text=text/plain java=text/plain css=text/css csv=text/csv js=text/javascript " +
    "json=application/json xml=application/xml pdf=application/pdf zip=application/zip jar=application/java-archive " +
    "gz=application/gzip tar=application/x-tar rtf=application/rtf doc=application/msword wasm=application/wasm md=text/markdown " +
    "gif=image/gif png=image/png jpg=image/jpeg jpeg=image/jpeg svg=image/svg+xml bmp=image/bmp tif=image/tiff tiff=image/tiff " +
    "webp=image/webp mp3=audio/mpeg wav=audio/x-wav mp4=video/mp4 webm=video/webm bin=application/octet-stream exe=application/octet-stream ";
  /** First bytes, as Latin-1, each followed by the type that they mark. */
  private static final String[] SIGNATURES = {
    "\u00ca\u00fe\u00ba\u00be",
    "application/java-vm",
    "\u00ac\u00ed",
    "application/x-java-serialized-object",
    "<!",
    "text/html",
    "<html",
    "text/html",
    "<HTML",
    "text/html",
    "<head",
    "text/html",
    "<HEAD",
    "text/html",
    "<body",
    "text/html",
    "<BODY",
    "text/html",
    "<?xml ",
    "application/xml",
    "\u00ef\u00bb\u00bf<?xml",
    "application/xml",
    "GIF8",
    "image/gif",
    "\u0089PNG",
    "image/png",
    "\u00ff\u00d8\u00ff",
    "image/jpeg",
    "II*\0",
    "image/tiff",
    "MM\0*",
    "image/tiff",
    ".snd",
    "audio/basic",
    "RIFF",
    "audio/x-wav",
  };
  /** By protocol; the default for all others is under the empty name. */
  private static final Map<String, Boolean> usesCachesByDefault = new HashMap<>();
  private static boolean allowsInteractionByDefault;
  private static java.util.function.UnaryOperator<String> typeOfName;
  private static Content content;

  private interface Content {
    Object of(URLConnection connection) throws IOException;
  }

  protected URL url;
  protected boolean doInput = true;
  protected boolean doOutput;
  protected boolean useCaches = getDefaultUseCaches("");
  protected boolean allowUserInteraction = allowsInteractionByDefault;
  protected long ifModifiedSince;
  protected boolean connected;
  final HttpHead requestProperties = new HttpHead(null);
  /** Formatted when it is set, so that only such programs carry the date formats. */
  String ifModifiedSinceText;
  private int connectTimeout;
  private int readTimeout;

  protected URLConnection(URL url) {
    this.url = url;
    if (url != null) useCaches = getDefaultUseCaches(url.getProtocol());
  }

  /** From Eve's library. */
  public URLConnection() {}

  public abstract void connect() throws IOException;

  public URL getURL() {
    return url;
  }

  public InputStream getInputStream() throws IOException {
    throw new UnknownServiceException("protocol doesn't support input");
  }

  public OutputStream getOutputStream() throws IOException {
    throw new UnknownServiceException("protocol doesn't support output");
  }

  public Object getContent() throws IOException {
    InputStream in = getInputStream();
    if (content != null) return content.of(this);
    // java.desktop provides those of pictures and sounds.
    for (ContentHandlerFactory factory : java.util.ServiceLoader.load(ContentHandlerFactory.class)) {
      ContentHandler handler = factory.createContentHandler(plainContentType());
      if (handler != null) return handler.getContent(this);
    }
    return in;
  }

  private String plainContentType() {
    return Objects.toString(getContentType(), "").split(";")[0].trim();
  }

  public Object getContent(Class<?>[] types) throws IOException {
    Object found = getContent();
    for (Class<?> type : types) if (type.isInstance(found)) return found;
    return null;
  }

  public static synchronized void setContentHandlerFactory(ContentHandlerFactory factory) {
    if (content != null) throw new Error("factory already defined");
    content = connection -> {
      ContentHandler handler = factory.createContentHandler(connection.plainContentType());
      return handler == null ? connection.getInputStream() : handler.getContent(connection);
    };
  }

  public Permission getPermission() throws IOException {
    return new AllPermission();
  }

  public String getHeaderField(String name) {
    return null;
  }

  public String getHeaderField(int index) {
    return null;
  }

  public String getHeaderFieldKey(int index) {
    return null;
  }

  public Map<String, List<String>> getHeaderFields() {
    return Collections.emptyMap();
  }

  public long getHeaderFieldLong(String name, long fallback) {
    return parseLong(getHeaderField(name), fallback);
  }

  static long parseLong(String text, long fallback) {
    try {
      return text == null ? fallback : Long.parseLong(text);
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public int getHeaderFieldInt(String name, int fallback) {
    return (int) getHeaderFieldLong(name, fallback);
  }

  private static DateFormat httpDates() {
    DateFormat format = new SimpleDateFormat("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("GMT"));
    return format;
  }

  public long getHeaderFieldDate(String name, long fallback) {
    String value = getHeaderField(name);
    try {
      return value == null ? fallback : httpDates().parse(value).getTime();
    } catch (ParseException e) {
      return fallback;
    }
  }

  public long getContentLengthLong() {
    return getHeaderFieldLong("content-length", -1);
  }

  public int getContentLength() {
    long length = getContentLengthLong();
    return length > Integer.MAX_VALUE ? -1 : (int) length;
  }

  public String getContentType() {
    return getHeaderField("content-type");
  }

  public String getContentEncoding() {
    return getHeaderField("content-encoding");
  }

  public long getDate() {
    return getHeaderFieldDate("date", 0);
  }

  public long getExpiration() {
    return getHeaderFieldDate("expires", 0);
  }

  public long getLastModified() {
    return getHeaderFieldDate("last-modified", 0);
  }

  private void requireUnconnected() {
    if (connected) throw new IllegalStateException("Already connected");
  }

  public void setDoInput(boolean on) {
    requireUnconnected();
    doInput = on;
  }

  public boolean getDoInput() {
    return doInput;
  }

  public void setDoOutput(boolean on) {
    requireUnconnected();
    doOutput = on;
  }

  public boolean getDoOutput() {
    return doOutput;
  }

  public void setUseCaches(boolean on) {
    requireUnconnected();
    useCaches = on;
  }

  public boolean getUseCaches() {
    return useCaches;
  }

  public void setAllowUserInteraction(boolean on) {
    requireUnconnected();
    allowUserInteraction = on;
  }

  public boolean getAllowUserInteraction() {
    return allowUserInteraction;
  }

  public void setIfModifiedSince(long time) {
    requireUnconnected();
    ifModifiedSince = time;
    ifModifiedSinceText = time == 0 ? null : httpDates().format(new Date(time));
  }

  public long getIfModifiedSince() {
    return ifModifiedSince;
  }

  private static int checkTimeout(int millis) {
    if (millis < 0) throw new IllegalArgumentException("timeouts can't be negative");
    return millis;
  }

  public void setConnectTimeout(int millis) {
    connectTimeout = checkTimeout(millis);
  }

  public int getConnectTimeout() {
    return connectTimeout;
  }

  public void setReadTimeout(int millis) {
    readTimeout = checkTimeout(millis);
  }

  public int getReadTimeout() {
    return readTimeout;
  }

  /** Whether a header is not the program's to set. */
  boolean ignores(String name, String value) {
    return false;
  }

  private boolean accepts(String name, String value) {
    requireUnconnected();
    if (Objects.requireNonNull(name, "key is null").contains("\n") || name.contains(":")) {
      throw new IllegalArgumentException("Illegal character(s) in message header field: " + name);
    }
    if (value != null && value.replace("\n ", "").replace("\n\t", "").contains("\n")) {
      throw new IllegalArgumentException("Illegal character(s) in message header value: " + value);
    }
    return !ignores(name, value);
  }

  public void setRequestProperty(String name, String value) {
    if (accepts(name, value)) requestProperties.set(name, value);
  }

  public void addRequestProperty(String name, String value) {
    if (accepts(name, value)) requestProperties.add(name, value);
  }

  public String getRequestProperty(String name) {
    return requestProperties.last(name);
  }

  public Map<String, List<String>> getRequestProperties() {
    requireUnconnected();
    return requestProperties.toMap();
  }

  /** Has no effect in Java either. */
  @Deprecated
  public static void setDefaultRequestProperty(String name, String value) {}

  @Deprecated
  public static String getDefaultRequestProperty(String name) {
    return null;
  }

  public static void setDefaultAllowUserInteraction(boolean on) {
    allowsInteractionByDefault = on;
  }

  public static boolean getDefaultAllowUserInteraction() {
    return allowsInteractionByDefault;
  }

  public void setDefaultUseCaches(boolean on) {
    setDefaultUseCaches("", on);
  }

  public boolean getDefaultUseCaches() {
    return getDefaultUseCaches("");
  }

  public static void setDefaultUseCaches(String protocol, boolean on) {
    usesCachesByDefault.put(protocol.toLowerCase(), on);
  }

  public static boolean getDefaultUseCaches(String protocol) {
    return usesCachesByDefault.getOrDefault(protocol.toLowerCase(), usesCachesByDefault.getOrDefault("", true));
  }

  public static FileNameMap getFileNameMap() {
    return typeOfName == null ? URLConnection::builtInType : typeOfName::apply;
  }

  public static void setFileNameMap(FileNameMap map) {
    typeOfName = map::getContentTypeFor;
  }

  public static String guessContentTypeFromName(String name) {
    return typeOfName == null ? builtInType(name) : typeOfName.apply(name);
  }

  private static String builtInType(String name) {
    String key = " " + name.substring(name.lastIndexOf('.') + 1).toLowerCase() + "=";
    int at = name.contains(".") ? CONTENT_TYPES.indexOf(key) : -1;
    return at < 0 ? null : CONTENT_TYPES.substring(at + key.length(), CONTENT_TYPES.indexOf(' ', at + 1));
  }

  public static String guessContentTypeFromStream(InputStream in) throws IOException {
    if (!in.markSupported()) return null;
    in.mark(16);
    String start = new String(in.readNBytes(16), "ISO-8859-1");
    in.reset();
    for (int i = 0; i < SIGNATURES.length; i += 2) if (start.startsWith(SIGNATURES[i])) return SIGNATURES[i + 1];
    return null;
  }

  public String toString() {
    return getClass().getName() + ":" + url;
  }
}
