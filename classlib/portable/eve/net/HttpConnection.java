package eve.net;

import eve.data.Property;
import eve.data.PropertyList;
import eve.io.AsciiCodec;
import eve.io.PartialInputStream;
import eve.io.StreamUtils;
import eve.io.TextCodec;
import eve.sys.Convert;
import eve.sys.Handle;
import eve.util.ByteArray;
import eve.util.CharArray;
import eve.util.mString;
import evemaker.support.IoTask;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;

/** One HTTP request; connecting sends it and reads the headers of the response. */
public class HttpConnection {

  public static final int DataReady = 2;
  public static final int SocketConnected = 1;

  private static final int DEFAULT_PORT = 80;

  public String host;
  public int port;
  public String document;
  public boolean documentIsEncoded;
  public String command = "GET";
  public String requestVersion = "HTTP/1.1";
  public boolean keepAliveMode;
  public TextCodec textCodec;
  public PropertyList requestorProperties;
  public PropertyList documentProperties;
  public int responseCode;
  public int contentLength = -1;
  protected Socket openSocket;
  protected Socket connectedSocket;
  private Object postData;

  public HttpConnection(String host, int port, String document) {
    this.host = host;
    this.port = port;
    this.document = document;
  }

  public HttpConnection(java.net.URL url) {
    this(url.toString());
    documentIsEncoded = true;
  }

  public HttpConnection(String url) {
    String rest = url.regionMatches(true, 0, "http://", 0, 7) ? url.substring(7) : url;
    int slash = (rest + "/").indexOf('/');
    String[] server = rest.substring(0, slash).split(":");
    host = server[0];
    port = server.length > 1 ? Convert.toInt(server[1]) : DEFAULT_PORT;
    document = slash == rest.length() ? "/" : rest.substring(slash);
  }

  public String toURLString() {
    return "http://" + host + ":" + port + (document.startsWith("/") ? "" : "/") + document;
  }

  public String getEncodedDocument() {
    return documentIsEncoded ? document : URL.encodeURL(document, false);
  }

  public PropertyList getRequestorProperties() {
    if (requestorProperties == null) requestorProperties = new PropertyList();
    return requestorProperties;
  }

  public void setRequestorProperty(String name, String value) {
    getRequestorProperties().set(name, value);
  }

  public void addRequestorProperty(String name, String value) {
    getRequestorProperties().add(name, value);
  }

  public void defaultRequestorProperty(String name, String value) {
    getRequestorProperties().defaultTo(name, value);
  }

  public void setPostData(Object data) {
    postData = data;
    if (data != null && command.equals("GET")) command = "POST";
  }

  public void setPostDataLength(int length) {
    setRequestorProperty("Content-Length", String.valueOf(length));
  }

  public boolean hasPostData() {
    return postData != null;
  }

  public void setAlreadyOpenSocket(Socket socket) {
    openSocket = socket;
  }

  public Socket connectSocketOnly() throws IOException {
    if (openSocket == null) openSocket = new Socket(host, port);
    return openSocket;
  }

  private byte[] body() throws IOException {
    if (postData instanceof InputStream) return StreamUtils.readAllBytes(null, (InputStream) postData, null).toBytes();
    if (postData instanceof ByteArray) return ((ByteArray) postData).toBytes();
    return postData instanceof byte[] ? (byte[]) postData : mString.toAscii(mString.toString(postData));
  }

  public Socket connect() throws IOException {
    connectedSocket = connectSocketOnly();
    openSocket = null;
    try {
      send(connectedSocket.getOutputStream());
      receive(connectedSocket.getInputStream());
      return connectedSocket;
    } catch (IOException e) {
      connectedSocket.close();
      throw e;
    }
  }

  public Handle connectAsync() {
    return IoTask.start(handle -> connect());
  }

  public Handle connectAsync(TextCodec codec) {
    textCodec = codec;
    return connectAsync();
  }

  private void send(OutputStream out) throws IOException {
    byte[] body = body();
    PropertyList headers = new PropertyList();
    headers.add(getRequestorProperties());
    headers.defaultTo("Host", port == DEFAULT_PORT ? host : host + ":" + port);
    headers.defaultTo("Connection", keepAliveMode ? "keep-alive" : "close");
    if (hasPostData()) headers.defaultTo("Content-Length", body.length);
    StringBuilder head = new StringBuilder(command + " " + getEncodedDocument() + " " + requestVersion + "\r\n");
    for (Object header : headers) head.append(((Property) header).name + ": " + ((Property) header).value + "\r\n");
    out.write(mString.toAscii(head + "\r\n"));
    out.write(body);
    out.flush();
  }

  private void receive(InputStream in) throws IOException {
    do {
      String status = ChunkedDataInputStream.readLine(in);
      if (status == null || !status.contains(" ")) throw new IOException("No HTTP response from " + host);
      responseCode = Convert.toInt(status.split(" ")[1]);
      documentProperties = new PropertyList();
      documentProperties.set("response", status);
      for (String line; (line = ChunkedDataInputStream.readLine(in)) != null && !line.isEmpty(); ) {
        int colon = line.indexOf(':');
        if (colon > 0) documentProperties.add(line.substring(0, colon).toLowerCase(), line.substring(colon + 1).trim());
      }
    } while (responseCode == 100);
    contentLength = documentProperties.getInt("content-length", -1);
  }

  public String getRedirectTo() {
    return responseCode / 100 == 3 ? documentProperties.getString("location", null) : null;
  }

  public HttpConnection getRedirectedConnection(String location) {
    HttpConnection next = location.startsWith("/")
      ? new HttpConnection(host, port, location)
      : new HttpConnection(location);
    next.documentIsEncoded = true;
    next.keepAliveMode = keepAliveMode;
    next.textCodec = textCodec;
    next.getRequestorProperties().add(getRequestorProperties());
    return next;
  }

  /** Gives this connection itself when the response is not a redirection. */
  public HttpConnection redirectTo() {
    return getRedirectTo() == null ? this : getRedirectedConnection(getRedirectTo());
  }

  public InputStream getInputStream() throws IOException {
    return getInputStream(connectedSocket);
  }

  public InputStream getInputStream(Socket socket) throws IOException {
    InputStream in = socket.getInputStream();
    if ("chunked".equalsIgnoreCase(documentProperties.getString("transfer-encoding", null))) {
      return new ChunkedDataInputStream(in, 0);
    }
    return new PartialInputStream(in, contentLength);
  }

  public ByteArray readData(Socket socket) throws IOException {
    return StreamUtils.readAllBytes(null, getInputStream(socket), null);
  }

  public Handle readInData() {
    return readInData(connectedSocket);
  }

  public Handle readInData(Socket socket) {
    return IoTask.start(handle -> StreamUtils.readAllBytes(handle, getInputStream(socket), null, contentLength, 0));
  }

  public CharArray readText(Socket socket, TextCodec codec) throws IOException {
    ByteArray bytes = readData(socket);
    if (codec == null) codec = textCodec == null ? new AsciiCodec() : textCodec;
    return codec.decodeText(bytes.data, 0, bytes.length, true, null);
  }

  public Handle readInText(Socket socket, TextCodec codec) {
    return IoTask.start(handle -> readText(socket, codec));
  }
}
