package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.DateFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.TreeMap;

/** A request for the resource at a URL, and its response. */
public abstract class URLConnection {

  private static final String CONTENT_TYPES =
    " html=text/html htm=text/html txt=text/plain java=text/plain css=text/css js=text/javascript " +
    "json=application/json " +
    "xml=application/xml pdf=application/pdf zip=application/zip gif=image/gif png=image/png jpg=image/jpeg " +
    "jpeg=image/jpeg svg=image/svg+xml ";

  protected URL url;
  protected boolean doInput = true;
  protected boolean doOutput;
  protected boolean useCaches = true;
  protected boolean allowUserInteraction;
  protected long ifModifiedSince;
  protected boolean connected;
  final Map<String, List<String>> requestProperties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private int connectTimeout;
  private int readTimeout;

  protected URLConnection(URL url) {
    this.url = url;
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
    return getInputStream();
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
    try {
      return Long.parseLong(getHeaderField(name));
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public int getHeaderFieldInt(String name, int fallback) {
    return (int) getHeaderFieldLong(name, fallback);
  }

  static DateFormat httpDates() {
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

  public void setRequestProperty(String name, String value) {
    requireUnconnected();
    requestProperties.remove(Objects.requireNonNull(name, "key is null"));
    addRequestProperty(name, value);
  }

  public void addRequestProperty(String name, String value) {
    requireUnconnected();
    if (name.contains("\n") || name.contains(":")) {
      throw new IllegalArgumentException("Illegal character(s) in message header field: " + name);
    }
    if (value != null && value.contains("\n")) {
      throw new IllegalArgumentException("Illegal character(s) in message header value: " + value);
    }
    requestProperties.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }

  public String getRequestProperty(String name) {
    List<String> values = name == null ? null : requestProperties.get(name);
    return values == null ? null : values.get(values.size() - 1);
  }

  public Map<String, List<String>> getRequestProperties() {
    requireUnconnected();
    return Collections.unmodifiableMap(requestProperties);
  }

  public static String guessContentTypeFromName(String name) {
    String key = " " + name.substring(name.lastIndexOf('.') + 1).toLowerCase() + "=";
    int at = CONTENT_TYPES.indexOf(key);
    return at < 0 ? null : CONTENT_TYPES.substring(at + key.length(), CONTENT_TYPES.indexOf(' ', at + 1));
  }

  public String toString() {
    return getClass().getName() + ":" + url;
  }
}
