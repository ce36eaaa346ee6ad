package java.net;

import evemaker.internal.host.HostNetwork;
import evemaker.internal.net.HostSocket;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The work of an http or https connection: HTTP/1.1 with proxies, redirects, cookies and authentication. */
class HttpExchange {

  private static final String RESTRICTED =
    " access-control-request-headers access-control-request-method connection content-length content-transfer-encoding host keep-alive origin trailer transfer-encoding upgrade via ";

  /** Null unless the program has set a {@link ResponseCache}. */
  static Caching caching;

  interface Caching {
    boolean answer(HttpExchange exchange) throws IOException;

    /** Gives the stream to read in place of the body. */
    InputStream offer(HttpURLConnection connection, InputStream body) throws IOException;
  }

  final HttpURLConnection owner;
  /** Null leaves the choice to the system's settings. */
  private final Proxy givenProxy;
  private Proxy proxy = Proxy.NO_PROXY;
  HttpLink link;
  private ByteArrayOutputStream heldBody;
  private HttpUpload upload;
  private String authorization;
  private String proxyAuthorization;
  private HttpHead response;
  private InputStream body;
  private IOException failure;

  HttpExchange(HttpURLConnection owner, Proxy proxy) throws MalformedURLException {
    this.owner = owner;
    givenProxy = proxy;
    String text = owner.url.toExternalForm();
    if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) throw new MalformedURLException("Illegal character in URL");
  }

  /** Quotes what a URL may hold and a URI may not. */
  static URI uriOf(URL url) {
    StringBuilder text = new StringBuilder(url.getProtocol() + "://" + url.getAuthority());
    String file = url.getFile();
    for (int i = 0; i < file.length(); i++) {
      char c = file.charAt(i);
      boolean isEscape =
        c == '%' &&
        i + 2 < file.length() &&
        (Character.digit(file.charAt(i + 1), 16) | Character.digit(file.charAt(i + 2), 16)) >= 0;
      if (!isEscape && (c <= ' ' || "\"%<>[\\]^`{|}".indexOf(c) >= 0)) text
        .append(c < 16 ? "%0" : "%")
        .append(Integer.toHexString(c));
      else text.append(c);
    }
    return URI.create(text.toString());
  }

  static boolean isRestricted(String name, String value) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals("connection") && "close".equalsIgnoreCase(value)) return false;
    return (
      (RESTRICTED.contains(" " + lower + " ") || lower.startsWith("sec-")) &&
      !Boolean.getBoolean("sun.net.http.allowRestrictedHeaders")
    );
  }

  /** What tells apart the kinds of TLS that cannot share a connection; null for plain HTTP. */
  Object security() {
    return null;
  }

  /** Sets the streams of a link that has just reached the server. */
  void start(HttpLink link, String host, int port) throws IOException {
    link.use(link.socket.getInputStream(), link.socket.getOutputStream());
  }

  void checkFetchable() throws IOException {
    if (givenProxy != null && givenProxy.type() != Proxy.Type.DIRECT) throw new UnknownServiceException(
      "A page cannot choose a proxy; the browser does"
    );
  }

  private boolean isSecure() {
    return owner.url.getProtocol().equals("https");
  }

  private int port() {
    return owner.url.getPort() < 0 ? owner.url.getDefaultPort() : owner.url.getPort();
  }

  private Logins logins() {
    return owner.logins == null ? Logins.current : owner.logins;
  }

  /** The proxy that reads the requests, unlike one that only gives a tunnel. */
  private InetSocketAddress webProxy() {
    return proxy.type() == Proxy.Type.HTTP && !isSecure() ? (InetSocketAddress) proxy.address() : null;
  }

  private static int timeout(int own, String kind) {
    return own > 0 ? own : Math.max(0, Integer.getInteger("sun.net.client.default" + kind + "Timeout", 0));
  }

  final void connect() throws IOException {
    if (owner.connected) return;
    boolean isAnswered = usesCache() && !owner.doOutput && caching.answer(this);
    if (!isAnswered && !HostNetwork.onlyFetches()) open(true);
    owner.connected = true;
  }

  private boolean usesCache() {
    return caching != null && owner.useCaches;
  }

  final void answerWith(HttpHead head, InputStream content) {
    response = head;
    body = content;
    owner.setStatus(head.firstLine);
  }

  private void open(boolean mayReuse) throws IOException {
    URL url = owner.url;
    IOException refusal = null;
    for (Proxy each : givenProxy != null
      ? Collections.singletonList(givenProxy)
      : Routes.current.to(url.getProtocol(), url.getHost(), port(), url)) {
      try {
        openThrough(each, mayReuse);
        return;
      } catch (IOException e) {
        if (link != null) link.close();
        if (givenProxy == null && each.type() != Proxy.Type.DIRECT) Routes.current.failed(
          url.getProtocol(),
          url.getHost(),
          port(),
          url,
          each,
          e
        );
        refusal = e;
      }
    }
    throw refusal == null ? new IOException("The ProxySelector gave no way to " + url) : refusal;
  }

  private void openThrough(Proxy chosen, boolean mayReuse) throws IOException {
    proxy = chosen;
    String host = owner.url.getHost();
    if (host.startsWith("[")) host = host.substring(1, host.length() - 1);
    Object destination = Arrays.asList(host, port(), proxy, security(), logins());
    link = mayReuse ? HttpLink.takeIdle(destination) : null;
    if (link == null) link = new HttpLink(destination);
    link.socket.set("SO_TIMEOUT", timeout(owner.getReadTimeout(), "Read"));
    if (link.isReused) return;
    link.socket.set("TCP_NODELAY", true);
    int timeout = timeout(owner.getConnectTimeout(), "Connect");
    if (webProxy() != null) {
      link.socket.connect(Tunnels.resolved(proxy), timeout);
    } else {
      InetSocketAddress server =
        proxy.type() == Proxy.Type.DIRECT
          ? new InetSocketAddress(host, port())
          : InetSocketAddress.createUnresolved(host, port());
      if (proxy.type() == Proxy.Type.SOCKS && AddressText.parse(host) != null) server = new InetSocketAddress(
        host,
        port()
      );
      Tunnels.through(
        proxy,
        link.socket,
        server,
        timeout,
        owner.requestProperties.last("Proxy-Authorization"),
        logins()
      );
    }
    start(link, host, port());
  }

  private boolean streams() {
    return owner.chunkLength > 0 || owner.fixedLength() >= 0;
  }

  final OutputStream getOutputStream() throws IOException {
    if (!owner.doOutput) throw new ProtocolException(
      "cannot write to a URLConnection if doOutput=false - call setDoOutput(true)"
    );
    if (response != null) throw new ProtocolException("Cannot write output after reading input.");
    if (owner.method.equals("GET")) owner.method = "POST";
    if (owner.method.equals("TRACE")) throw new ProtocolException("HTTP method TRACE doesn't support output");
    connect();
    if (heldBody == null && upload == null) {
      if (streams() && link != null) {
        request(true).writeTo(link.out);
        upload = new HttpUpload(link.out, owner.fixedLength(), owner.chunkLength);
      } else {
        heldBody = new ByteArrayOutputStream();
      }
    }
    return upload == null ? heldBody : upload;
  }

  /** The program's own headers, which are all that a browser takes. */
  private HttpHead ownRequest(boolean hasBody) {
    URL url = owner.url;
    String server =
      url.getHost() + (url.getPort() < 0 || url.getPort() == url.getDefaultPort() ? "" : ":" + url.getPort());
    String target =
      (webProxy() == null ? "" : "http://" + server) + (url.getPath().isEmpty() ? "/" : "") + url.getFile();
    HttpHead head = new HttpHead(owner.method + " " + target + " HTTP/1.1");
    head.fields.addAll(owner.requestProperties.fields);
    if (owner.ifModifiedSinceText != null) head.offer("If-Modified-Since", owner.ifModifiedSinceText);
    if (authorization == null && head.last("Authorization") == null) authorization = logins().remembered(
      owner.method,
      url,
      null
    );
    if (authorization != null) head.set("Authorization", authorization);
    if (hasBody && !owner.method.equals("PUT")) head.offer("Content-Type", "application/x-www-form-urlencoded");
    if (link != null) head.offer("Host", server);
    return head;
  }

  private HttpHead request(boolean hasBody) throws IOException {
    HttpHead head = ownRequest(hasBody);
    if (!owner.useCaches) {
      head.offer("Cache-Control", "no-cache");
      head.offer("Pragma", "no-cache");
    }
    head.offer("User-Agent", HttpHead.agent());
    head.offer("Accept", "*/*");
    if (webProxy() == null) head.remove("Proxy-Authorization");
    else if (proxyAuthorization == null && head.last("Proxy-Authorization") == null) proxyAuthorization =
      logins().remembered(owner.method, owner.url, webProxy());
    if (proxyAuthorization != null) head.set("Proxy-Authorization", proxyAuthorization);
    if ("false".equals(System.getProperty("http.keepAlive"))) head.offer("Connection", "close");
    else if (head.last("Connection") == null) head.add(
      webProxy() == null ? "Connection" : "Proxy-Connection",
      "keep-alive"
    );
    addCookies(head);
    if (heldBody != null) head.set("Content-Length", String.valueOf(heldBody.size()));
    else if (hasBody && owner.fixedLength() >= 0) head.set("Content-Length", String.valueOf(owner.fixedLength()));
    else if (hasBody) head.set("Transfer-Encoding", "chunked");
    return head;
  }

  private void addCookies(HttpHead head) throws IOException {
    CookieHandler cookies = CookieHandler.getDefault();
    if (cookies == null) return;
    for (Map.Entry<String, List<String>> entry : cookies
      .get(uriOf(owner.url), owner.requestProperties.toMap())
      .entrySet()) {
      String name = entry.getKey();
      if (
        entry.getValue().isEmpty() || !("Cookie".equalsIgnoreCase(name) || "Cookie2".equalsIgnoreCase(name))
      ) continue;
      String own = head.last(name);
      head.set(name, String.join("; ", entry.getValue()) + (own == null ? "" : ";" + own));
    }
  }

  private void exchange() throws IOException {
    if (upload != null) {
      upload.close();
    } else {
      request(heldBody != null).writeTo(link.out);
      if (heldBody != null) heldBody.writeTo(link.out);
      link.out.flush();
    }
    do response = HttpHead.read(link.in); while (response.status() / 100 == 1 && response.status() != 101);
    int status = response.status();
    boolean isEmpty = owner.method.equals("HEAD") || status == 204 || status == 304;
    boolean isChunked = !isEmpty && "chunked".equalsIgnoreCase(response.last("Transfer-Encoding"));
    String wish = response.last("Connection");
    boolean keeps = response.firstLine.startsWith("HTTP/1.1")
      ? !"close".equalsIgnoreCase(wish)
      : "keep-alive".equalsIgnoreCase(wish);
    keeps &=
      !"close".equalsIgnoreCase(owner.requestProperties.last("Connection")) &&
      !"false".equals(System.getProperty("http.keepAlive"));
    body = new HttpBody(
      link,
      isChunked,
      isEmpty ? 0 : URLConnection.parseLong(response.last("Content-Length"), -1),
      keeps
    );
    if (CookieHandler.getDefault() != null) CookieHandler.getDefault().put(uriOf(owner.url), response.toMap());
  }

  /** A server may close a waiting connection just as it is taken again. */
  private void exchangeAndRetry() throws IOException {
    try {
      exchange();
    } catch (SocketException e) {
      if (!link.isReused || upload != null || response != null || link.socket.isClosed) throw e;
      link.close();
      open(false);
      exchange();
    }
  }

  private void fetch() throws IOException {
    checkFetchable();
    List<String> headers = new ArrayList<>();
    for (String[] field : ownRequest(heldBody != null).fields)
      Collections.addAll(headers, field[0], Objects.toString(field[1], ""));
    HostSocket reply = new HostSocket(false);
    reply.set("SO_TIMEOUT", timeout(owner.getReadTimeout(), "Read"));
    int timeout = reply.timeout() == 0 ? 0 : reply.timeout() + owner.getConnectTimeout();
    reply.handle = HostNetwork.fetch(
      owner.method,
      owner.url.toExternalForm(),
      headers.toArray(new String[0]),
      heldBody == null ? null : heldBody.toByteArray(),
      owner.instanceFollowRedirects,
      owner.useCaches,
      timeout
    );
    String[] texts = HostNetwork.describe(reply.handle);
    if (!texts[0].isEmpty()) owner.url = new URL(texts[0]);
    response = new HttpHead(texts[1]);
    for (int i = 2; i < texts.length; i += 2) response.add(texts[i], texts[i + 1]);
    body = reply.getInputStream();
  }

  /** Whether the response calls for the request to be made again, which this prepares. */
  private boolean prepareRepeat() throws IOException {
    int status = response.status();
    String location = response.last("Location");
    boolean redirects =
      owner.instanceFollowRedirects &&
      location != null &&
      status >= 300 &&
      status <= 307 &&
      status != 304 &&
      status != 305 &&
      status != 306;
    if (redirects && !new URL(owner.url, location).getProtocol().equals(owner.url.getProtocol())) return false;
    if (upload != null && (redirects || status == 401 || status == 407)) {
      throw owner.cannotRepeat(status, location);
    }
    if (status == 401) return (authorization = logins().answer(response, owner.method, owner.url, null)) != null;
    if (status == 407 && webProxy() != null) return (
      (proxyAuthorization = logins().answer(response, owner.method, owner.url, webProxy())) != null
    );
    if (!redirects) return false;
    URL target = new URL(owner.url, location);
    if (!Objects.equals(target.getAuthority(), owner.url.getAuthority())) {
      for (String secret : new String[] { "Authorization", "Cookie", "Cookie2", "Host" })
        owner.requestProperties.remove(secret);
    }
    if (owner.method.equals("POST") && status != 307) {
      owner.method = "GET";
      heldBody = null;
      owner.requestProperties.remove("Content-Type");
    }
    authorization = proxyAuthorization = null;
    owner.url = target;
    return true;
  }

  final HttpHead response() throws IOException {
    if (failure != null) throw failure;
    if (response != null) return response;
    if (!owner.doInput) throw new ProtocolException(
      "Cannot read from URLConnection if doInput=false (call setDoInput(true))"
    );
    try {
      connect();
      if (response != null) return response;
      if (streams() && owner.doOutput) getOutputStream();
      for (int rounds = 1, most = Integer.getInteger("http.maxRedirects", HttpHead.MAX_ROUNDS); ; rounds++) {
        if (link == null) fetch();
        else exchangeAndRetry();
        owner.setStatus(response.firstLine);
        if (!prepareRepeat()) break;
        if (rounds >= most) throw new ProtocolException("Server redirected too many  times (" + most + ")");
        body.close();
        body = null;
        response = null;
        if (link != null) open(true);
      }
      if (usesCache()) body = caching.offer(owner, body);
      return response;
    } catch (IOException e) {
      failure = e;
      disconnect();
      throw e;
    }
  }

  final int getResponseCode() throws IOException {
    try {
      return response().status();
    } catch (IOException e) {
      if (upload != null && response != null) return response.status();
      throw e;
    }
  }

  final InputStream getInputStream() throws IOException {
    int code = response().status();
    if (code == 404 || code == 410) throw new FileNotFoundException(owner.url.toString());
    if (code >= 400) throw new IOException("Server returned HTTP response code: " + code + " for URL: " + owner.url);
    return body;
  }

  final InputStream getErrorStream() {
    return response == null || response.status() < 400 || failure != null || "0".equals(response.last("Content-Length"))
      ? null
      : body;
  }

  /** Has no first line if there is no response. */
  final HttpHead headers() {
    try {
      return response();
    } catch (IOException e) {
      return upload != null && response != null ? response : new HttpHead(null);
    }
  }

  final String getHeaderField(String name) {
    return name == null ? headers().firstLine : headers().last(name);
  }

  /** Part 0 is the name and part 1 the value. */
  final String headerAt(int index, int part) {
    HttpHead head = headers();
    if (index == 0) return part == 0 ? null : head.firstLine;
    return index > 0 && index <= head.fields.size() ? head.fields.get(index - 1)[part] : null;
  }

  final void disconnect() {
    try {
      if (body != null) body.close();
      else if (link != null) link.close();
    } catch (IOException e) {
      failure = e;
    }
  }

  final boolean usingProxy() {
    return proxy.type() != Proxy.Type.DIRECT;
  }
}
