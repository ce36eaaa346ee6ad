package java.net;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** HTTP/1.1 over one connection for each request, whose body is sent whole. */
final class HttpExchange extends HttpURLConnection {

  private static final int MAX_REDIRECTS = 20;
  /** Names and values; the first is the status line, which has no name. */
  private final List<String[]> headers = new ArrayList<>();
  private Socket socket;
  private ByteArrayOutputStream requestBody;
  private InputStream responseBody;
  private IOException failure;

  HttpExchange(URL url) {
    super(url);
  }

  public void connect() throws IOException {
    if (connected) return;
    socket = new Socket();
    socket.connect(
      new InetSocketAddress(url.getHost(), url.getPort() < 0 ? url.getDefaultPort() : url.getPort()),
      getConnectTimeout(),
      url.getProtocol().equals("https") ? url.getHost() : null
    );
    socket.setSoTimeout(getReadTimeout());
    connected = true;
  }

  public OutputStream getOutputStream() throws IOException {
    if (!doOutput) {
      throw new ProtocolException("cannot write to a URLConnection if doOutput=false - call setDoOutput(true)");
    }
    if (responseBody != null) throw new ProtocolException("Cannot write output after reading input.");
    if (method.equals("GET")) method = "POST";
    connect();
    if (requestBody == null) requestBody = new ByteArrayOutputStream();
    return requestBody;
  }

  private void offer(String name, String value) {
    requestProperties.putIfAbsent(name, Collections.singletonList(value));
  }

  private void send() throws IOException {
    offer("User-Agent", "Java/" + System.getProperty("java.version"));
    offer("Accept", "*/*");
    if (ifModifiedSince != 0) offer("If-Modified-Since", httpDates().format(new Date(ifModifiedSince)));
    if (requestBody != null && method.equals("POST")) offer("Content-Type", "application/x-www-form-urlencoded");
    for (String ours : new String[] { "Host", "Connection", "Content-Length", "Transfer-Encoding" })
      requestProperties.remove(ours);
    StringBuilder head = new StringBuilder(
      method + " " + (url.getPath().isEmpty() ? "/" : "") + url.getFile() + " HTTP/1.1\r\n"
    );
    head.append(
      "Host: " + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort()) + "\r\nConnection: close\r\n"
    );
    requestProperties.forEach((name, values) ->
      values.forEach(value -> head.append(name + ": " + Objects.toString(value, "") + "\r\n"))
    );
    if (requestBody != null) head.append("Content-Length: " + requestBody.size() + "\r\n");
    OutputStream out = socket.getOutputStream();
    out.write(head.append("\r\n").toString().getBytes());
    if (requestBody != null) requestBody.writeTo(out);
  }

  private void receive() throws IOException {
    InputStream in = new BufferedInputStream(socket.getInputStream());
    do {
      String status = HttpBody.readLine(in);
      String[] words = status.split(" ", 3);
      if (!status.matches("HTTP/\\S+ \\d{3}( .*)?")) throw new IOException("Invalid Http response");
      responseCode = Integer.parseInt(words[1]);
      responseMessage = words.length > 2 ? words[2] : null;
      headers.clear();
      headers.add(new String[] { null, status });
      for (String line; !(line = HttpBody.readLine(in)).isEmpty(); ) {
        int colon = line.indexOf(':');
        if (colon > 0) headers.add(new String[] { line.substring(0, colon), line.substring(colon + 1).trim() });
      }
    } while (responseCode == 100);
    boolean empty = method.equals("HEAD") || responseCode == HTTP_NO_CONTENT || responseCode == HTTP_NOT_MODIFIED;
    responseBody = in;
    responseBody = new HttpBody(
      in,
      !empty && "chunked".equalsIgnoreCase(getHeaderField("Transfer-Encoding")),
      empty ? 0 : getContentLengthLong()
    );
  }

  private boolean followRedirect() throws IOException {
    String location = getHeaderField("Location");
    if (
      !instanceFollowRedirects ||
      location == null ||
      responseCode < 300 ||
      responseCode > 307 ||
      responseCode == HTTP_NOT_MODIFIED
    ) {
      return false;
    }
    URL target = new URL(url, location);
    if (!target.getProtocol().equals(url.getProtocol())) return false;
    if (!Objects.equals(target.getAuthority(), url.getAuthority())) {
      requestProperties.remove("Authorization");
      requestProperties.remove("Cookie");
    }
    if (method.equals("POST") && responseCode != 307) {
      method = "GET";
      requestBody = null;
      requestProperties.remove("Content-Type");
    }
    socket.close();
    connected = false;
    url = target;
    return true;
  }

  public int getResponseCode() throws IOException {
    if (failure != null) throw failure;
    if (responseBody != null) return responseCode;
    try {
      for (int i = 0; i < MAX_REDIRECTS; i++) {
        connect();
        send();
        receive();
        if (!followRedirect()) return responseCode;
      }
      throw new ProtocolException("Server redirected too many  times (" + MAX_REDIRECTS + ")");
    } catch (IOException e) {
      failure = e;
      disconnect();
      throw e;
    }
  }

  public InputStream getInputStream() throws IOException {
    int code = getResponseCode();
    if (code == HTTP_NOT_FOUND || code == HTTP_GONE) throw new FileNotFoundException(url.toString());
    if (code >= HTTP_BAD_REQUEST) {
      throw new IOException("Server returned HTTP response code: " + code + " for URL: " + url);
    }
    return responseBody;
  }

  public InputStream getErrorStream() {
    return responseCode >= HTTP_BAD_REQUEST ? responseBody : null;
  }

  private List<String[]> headers() {
    try {
      getResponseCode();
      return headers;
    } catch (IOException e) {
      return Collections.emptyList();
    }
  }

  public String getHeaderField(String name) {
    String value = null;
    for (String[] header : headers()) {
      if (name == null ? header[0] == null : name.equalsIgnoreCase(header[0])) value = header[1];
    }
    return value;
  }

  public String getHeaderField(int index) {
    return index >= 0 && index < headers().size() ? headers.get(index)[1] : null;
  }

  public String getHeaderFieldKey(int index) {
    return index >= 0 && index < headers().size() ? headers.get(index)[0] : null;
  }

  public Map<String, List<String>> getHeaderFields() {
    Map<String, List<String>> fields = new HashMap<>();
    for (String[] header : headers()) fields.computeIfAbsent(header[0], name -> new ArrayList<>()).add(0, header[1]);
    return Collections.unmodifiableMap(fields);
  }

  public void disconnect() {
    try {
      if (socket != null) socket.close();
    } catch (IOException e) {
      failure = e;
    }
  }

  public boolean usingProxy() {
    return false;
  }
}
