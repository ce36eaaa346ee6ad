package java.net;

import evemaker.internal.Separable;
import evemaker.internal.host.ResourceUrls;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;

/** The location of a resource, and the means to open it. */
public final class URL implements Serializable {

  private static URLStreamHandlerFactory factory;
  /** Set by {@link InstalledHandlers}. */
  static URLStreamHandlerFactory installed;
  /** Eve's library has this field, which holds the whole text. */
  public String url;
  private String protocol;
  private String host;
  private int port = -1;
  private String authority;
  private String userInfo;
  private String path;
  private String query;
  private String ref;
  private transient URLStreamHandler handler;

  public URL(String spec) throws MalformedURLException {
    this(null, spec);
  }

  public URL(URL context, String spec) throws MalformedURLException {
    this(context, spec, null);
  }

  public URL(String protocol, String host, String file) throws MalformedURLException {
    this(protocol, host, -1, file);
  }

  public URL(String protocol, String host, int port, String file) throws MalformedURLException {
    this(protocol, host, port, file, null);
  }

  public URL(String protocol, String host, int port, String file, URLStreamHandler handler)
    throws MalformedURLException {
    if (port < -1) throw new MalformedURLException("Invalid port number :" + port);
    protocol = protocol.toLowerCase();
    this.handler = handler == null ? handlerFor(protocol) : handler;
    int hash = file.indexOf('#');
    set(
      protocol,
      host != null && host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host,
      port,
      hash < 0 ? file : file.substring(0, hash),
      hash < 0 ? null : file.substring(hash + 1)
    );
  }

  public URL(URL context, String spec, URLStreamHandler handler) throws MalformedURLException {
    if (spec == null) throw new MalformedURLException();
    String text = spec.trim();
    if (text.regionMatches(true, 0, "url:", 0, 4)) text = text.substring(4);
    int start = protocolLength(text) + 1;
    if (start > 0) protocol = text.substring(0, start - 1).toLowerCase();
    if (context != null && (protocol == null || (protocol.equals(context.protocol) && context.path.startsWith("/")))) {
      if (handler == null) handler = context.handler;
      protocol = context.protocol;
      host = context.host;
      port = context.port;
      authority = context.authority;
      userInfo = context.userInfo;
      path = context.path;
      query = context.query;
      if (text.isEmpty()) ref = context.ref;
    }
    if (protocol == null) throw new MalformedURLException("no protocol: " + spec);
    this.handler = handler == null ? handlerFor(protocol) : handler;
    int hash = text.indexOf('#');
    if (hash >= 0) ref = text.substring(hash + 1);
    try {
      this.handler.parseURL(this, text, start, hash < 0 ? text.length() : hash);
    } catch (IllegalArgumentException e) {
      throw (MalformedURLException) new MalformedURLException(e.getMessage()).initCause(e);
    }
  }

  private static int protocolLength(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':' && i > 0) return i;
      if (!Character.isLetter(c) && (i == 0 || (!Character.isDigit(c) && "+-.".indexOf(c) < 0))) break;
    }
    return -1;
  }

  private static URLStreamHandler handlerFor(String protocol) throws MalformedURLException {
    URLStreamHandler custom = factory == null ? null : factory.createURLStreamHandler(protocol);
    if (custom != null) return custom;
    if (protocol.equals("resource")) return new ResourceUrls();
    try {
      return new BuiltInHandler(protocol);
    } catch (MalformedURLException unknown) {
      custom = Separable.initialize("java.net", "InstalledHandlers")
        ? installed.createURLStreamHandler(protocol)
        : null;
      if (custom == null) throw unknown;
      return custom;
    }
  }

  public static void setURLStreamHandlerFactory(URLStreamHandlerFactory newFactory) {
    if (factory != null) throw new Error("factory already defined");
    factory = newFactory;
  }

  protected void set(String protocol, String host, int port, String file, String ref) {
    int question = file.indexOf('?');
    set(
      protocol,
      host,
      port,
      host == null || port == -1 ? host : host + ":" + port,
      null,
      question < 0 ? file : file.substring(0, question),
      question < 0 ? null : file.substring(question + 1),
      ref
    );
  }

  protected void set(
    String protocol,
    String host,
    int port,
    String authority,
    String userInfo,
    String path,
    String query,
    String ref
  ) {
    this.protocol = protocol;
    this.host = host;
    this.port = port;
    this.authority = authority;
    this.userInfo = userInfo;
    this.path = path;
    this.query = query;
    this.ref = ref;
    url = handler.toExternalForm(this);
  }

  /** From Eve's library. */
  public static String encodeURL(String text, boolean spaceToPlus) {
    String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8);
    return spaceToPlus ? encoded : encoded.replace("+", "%20");
  }

  /** From Eve's library. */
  public static String decodeURL(String text) {
    return Escapes.decode(text.replace('+', ' '));
  }

  public String getProtocol() {
    return protocol;
  }

  public String getHost() {
    return host;
  }

  public int getPort() {
    return port;
  }

  public int getDefaultPort() {
    return handler.getDefaultPort();
  }

  public String getAuthority() {
    return authority;
  }

  public String getUserInfo() {
    return userInfo;
  }

  public String getPath() {
    return path;
  }

  public String getQuery() {
    return query;
  }

  public String getRef() {
    return ref;
  }

  public String getFile() {
    return query == null ? path : path + "?" + query;
  }

  public URLConnection openConnection() throws IOException {
    return handler.openConnection(this);
  }

  public URLConnection openConnection(Proxy proxy) throws IOException {
    if (proxy == null) throw new IllegalArgumentException("proxy can not be null");
    return handler.openConnection(this, proxy);
  }

  public Object getContent(Class<?>[] types) throws IOException {
    return openConnection().getContent(types);
  }

  public static URL of(URI uri, URLStreamHandler handler) throws MalformedURLException {
    if (!uri.isAbsolute()) throw new IllegalArgumentException("URI is not absolute");
    return new URL(null, uri.toString(), handler);
  }

  private Object readResolve() throws MalformedURLException {
    handler = handlerFor(protocol);
    return this;
  }

  public InputStream openStream() throws IOException {
    return openConnection().getInputStream();
  }

  public Object getContent() throws IOException {
    return openConnection().getContent();
  }

  public URI toURI() throws URISyntaxException {
    return new URI(url);
  }

  public boolean sameFile(URL other) {
    return handler.sameFile(this, other);
  }

  public boolean equals(Object other) {
    return other instanceof URL && handler.equals(this, (URL) other);
  }

  public int hashCode() {
    return handler.hashCode(this);
  }

  public String toExternalForm() {
    return url;
  }

  public String toString() {
    return url;
  }
}
