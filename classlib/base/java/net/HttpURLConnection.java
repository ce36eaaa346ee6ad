package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** An HTTP request and its response. */
public abstract class HttpURLConnection extends URLConnection {

  public static final int HTTP_OK = 200;
  public static final int HTTP_CREATED = 201;
  public static final int HTTP_ACCEPTED = 202;
  public static final int HTTP_NO_CONTENT = 204;
  public static final int HTTP_PARTIAL = 206;
  public static final int HTTP_MOVED_PERM = 301;
  public static final int HTTP_MOVED_TEMP = 302;
  public static final int HTTP_SEE_OTHER = 303;
  public static final int HTTP_NOT_MODIFIED = 304;
  public static final int HTTP_BAD_REQUEST = 400;
  public static final int HTTP_UNAUTHORIZED = 401;
  public static final int HTTP_FORBIDDEN = 403;
  public static final int HTTP_NOT_FOUND = 404;
  public static final int HTTP_GONE = 410;
  public static final int HTTP_INTERNAL_ERROR = 500;
  public static final int HTTP_UNAVAILABLE = 503;
  private static boolean followRedirects = true;

  protected String method = "GET";
  protected int responseCode = -1;
  protected String responseMessage;
  protected boolean instanceFollowRedirects = followRedirects;
  protected int chunkLength = -1;
  protected long fixedContentLengthLong = -1;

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

  public void setChunkedStreamingMode(int length) {
    chunkLength = length;
  }

  public void setFixedLengthStreamingMode(int length) {
    fixedContentLengthLong = length;
  }

  public void setFixedLengthStreamingMode(long length) {
    fixedContentLengthLong = length;
  }

  public int getResponseCode() throws IOException {
    return responseCode;
  }

  public String getResponseMessage() throws IOException {
    getResponseCode();
    return responseMessage;
  }

  public InputStream getErrorStream() {
    return null;
  }

  public abstract void disconnect();

  public abstract boolean usingProxy();
}
