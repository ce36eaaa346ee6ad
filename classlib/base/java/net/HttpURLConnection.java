package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.Permission;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An HTTP request and its response. */
public abstract class HttpURLConnection extends URLConnection {

  public static final int HTTP_OK = 200;
  public static final int HTTP_CREATED = 201;
  public static final int HTTP_ACCEPTED = 202;
  public static final int HTTP_NOT_AUTHORITATIVE = 203;
  public static final int HTTP_NO_CONTENT = 204;
  public static final int HTTP_RESET = 205;
  public static final int HTTP_PARTIAL = 206;
  public static final int HTTP_MULT_CHOICE = 300;
  public static final int HTTP_MOVED_PERM = 301;
  public static final int HTTP_MOVED_TEMP = 302;
  public static final int HTTP_SEE_OTHER = 303;
  public static final int HTTP_NOT_MODIFIED = 304;
  public static final int HTTP_USE_PROXY = 305;
  public static final int HTTP_BAD_REQUEST = 400;
  public static final int HTTP_UNAUTHORIZED = 401;
  public static final int HTTP_PAYMENT_REQUIRED = 402;
  public static final int HTTP_FORBIDDEN = 403;
  public static final int HTTP_NOT_FOUND = 404;
  public static final int HTTP_BAD_METHOD = 405;
  public static final int HTTP_NOT_ACCEPTABLE = 406;
  public static final int HTTP_PROXY_AUTH = 407;
  public static final int HTTP_CLIENT_TIMEOUT = 408;
  public static final int HTTP_CONFLICT = 409;
  public static final int HTTP_GONE = 410;
  public static final int HTTP_LENGTH_REQUIRED = 411;
  public static final int HTTP_PRECON_FAILED = 412;
  public static final int HTTP_ENTITY_TOO_LARGE = 413;
  public static final int HTTP_REQ_TOO_LONG = 414;
  public static final int HTTP_UNSUPPORTED_TYPE = 415;
  public static final int HTTP_INTERNAL_ERROR = 500;
  public static final int HTTP_NOT_IMPLEMENTED = 501;
  public static final int HTTP_BAD_GATEWAY = 502;
  public static final int HTTP_UNAVAILABLE = 503;
  public static final int HTTP_GATEWAY_TIMEOUT = 504;
  public static final int HTTP_VERSION = 505;

  @Deprecated
  public static final int HTTP_SERVER_ERROR = 500;

  private static boolean followRedirects = true;

  protected String method = "GET";
  protected int responseCode = -1;
  protected String responseMessage;
  protected boolean instanceFollowRedirects = followRedirects;
  protected int chunkLength = -1;
  protected int fixedContentLength = -1;
  protected long fixedContentLengthLong = -1;
  /** Does the work of the library's own two subclasses, which cannot share a closer superclass. Null in any other. */
  HttpExchange exchange;
  Logins logins;

  protected HttpURLConnection(URL url) {
    super(url);
  }

  public static void setFollowRedirects(boolean on) {
    followRedirects = on;
  }

  public static boolean getFollowRedirects() {
    return followRedirects;
  }

  public void setInstanceFollowRedirects(boolean on) {
    instanceFollowRedirects = on;
  }

  public boolean getInstanceFollowRedirects() {
    return instanceFollowRedirects;
  }

  public void setRequestMethod(String method) throws ProtocolException {
    if (connected) throw new ProtocolException("Can't reset method: already connected");
    if (!Arrays.asList("GET", "POST", "HEAD", "OPTIONS", "PUT", "DELETE", "TRACE").contains(method)) {
      throw new ProtocolException("Invalid HTTP method: " + method);
    }
    this.method = method;
  }

  public String getRequestMethod() {
    return method;
  }

  public void setAuthenticator(Authenticator authenticator) {
    if (exchange == null) throw new UnsupportedOperationException(
      "Supplying an authenticator is not supported by " + getClass()
    );
    if (connected) throw new IllegalStateException("Authenticator must be set before connecting");
    logins = authenticator.logins();
  }

  final long fixedLength() {
    return Math.max(fixedContentLength, fixedContentLengthLong);
  }

  public void setChunkedStreamingMode(int length) {
    if (connected) throw new IllegalStateException("Can't set streaming mode: already connected");
    if (fixedLength() >= 0) throw new IllegalStateException("Fixed length streaming mode set");
    chunkLength = length <= 0 ? 4096 : length;
  }

  private long checkFixed(long length) {
    if (connected) throw new IllegalStateException("Already connected");
    if (chunkLength != -1) throw new IllegalStateException("Chunked encoding streaming mode set");
    if (length < 0) throw new IllegalArgumentException("invalid content length");
    return length;
  }

  public void setFixedLengthStreamingMode(int length) {
    fixedContentLength = (int) checkFixed(length);
  }

  public void setFixedLengthStreamingMode(long length) {
    fixedContentLengthLong = checkFixed(length);
  }

  final IOException cannotRepeat(int status, String location) {
    String cause =
      status == HTTP_UNAUTHORIZED
        ? "server authentication"
        : status == HTTP_PROXY_AUTH
          ? "proxy authentication"
          : "redirection";
    return new HttpRetryException("cannot retry due to " + cause + ", in streaming mode", status, location);
  }

  final void setStatus(String line) {
    responseCode = HttpHead.statusIn(line);
    int space = line.indexOf(' ', line.indexOf(' ') + 1);
    responseMessage = space < 0 ? null : line.substring(space + 1);
  }

  public int getResponseCode() throws IOException {
    if (exchange != null) return exchange.getResponseCode();
    if (responseCode != -1) return responseCode;
    try {
      getInputStream();
    } catch (IOException e) {
      if (getHeaderField(0) == null) throw e;
    }
    if (getHeaderField(0) != null) setStatus(getHeaderField(0));
    return responseCode;
  }

  public String getResponseMessage() throws IOException {
    getResponseCode();
    return responseMessage;
  }

  public OutputStream getOutputStream() throws IOException {
    return exchange == null ? super.getOutputStream() : exchange.getOutputStream();
  }

  public InputStream getInputStream() throws IOException {
    return exchange == null ? super.getInputStream() : exchange.getInputStream();
  }

  public InputStream getErrorStream() {
    return exchange == null ? null : exchange.getErrorStream();
  }

  public String getHeaderField(String name) {
    return exchange == null ? null : exchange.getHeaderField(name);
  }

  public String getHeaderField(int index) {
    return exchange == null ? null : exchange.headerAt(index, 1);
  }

  public String getHeaderFieldKey(int index) {
    return exchange == null ? null : exchange.headerAt(index, 0);
  }

  public Map<String, List<String>> getHeaderFields() {
    return exchange == null ? super.getHeaderFields() : exchange.headers().toMap();
  }

  final boolean ignores(String name, String value) {
    return exchange != null && HttpExchange.isRestricted(name, value);
  }

  public Permission getPermission() throws IOException {
    return new SocketPermission(url.getHost() + ":" + (url.getPort() < 0 ? 80 : url.getPort()), "connect");
  }

  public abstract void disconnect();

  public abstract boolean usingProxy();
}
