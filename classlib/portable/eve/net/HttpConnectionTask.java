package eve.net;

import eve.data.PropertyList;
import eve.io.AsciiCodec;
import eve.io.TextCodec;
import eve.sys.Handle;
import eve.sys.HandleStoppedException;
import eve.sys.Task;
import eve.sys.TimeOut;
import eve.sys.TimedOutException;
import eve.util.ByteArray;
import eve.util.CharArray;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;

/** Fetches a document on a new thread, following redirections. The result is the destination. */
public class HttpConnectionTask extends Task {

  private static final int CONNECTED = 1;
  private static final int MOST_REDIRECTIONS = 20;

  public HttpConnection connection;
  public Socket connectedSocket;
  /** A ByteArray or an OutputStream; for text, a CharArray, a StringBuffer or a Writer. Null makes a new array. */
  public Object destination;
  public boolean readInAsText;
  public TextCodec textCodec;
  public boolean keepConnectionAlive;
  public int inputBufferSize = 10240;
  public int bytesReadIn;
  /** What each piece is read into and decoded into; they are made if they are null. */
  public ByteArray byteBuffer;
  public CharArray charBuffer;

  public HttpConnectionTask() {}

  public HttpConnectionTask(HttpConnection connection) {
    this.connection = connection;
  }

  /** Starts the task, waits for the response's headers and gives the document's length, or -1 if that is unknown. */
  public int connect(TimeOut timeOut) throws IOException, InterruptedException, TimedOutException {
    try {
      if (!start().waitOn(CONNECTED, timeOut)) throw new TimedOutException();
      return connection.contentLength;
    } catch (HandleStoppedException e) {
      throw (IOException) convertError(IOException.class, "Cannot connect");
    }
  }

  /** A hook for a subclass, called before each request. */
  protected void setupConnection(HttpConnection next, String redirectedTo) throws IOException {
    next.keepAliveMode |= keepConnectionAlive;
  }

  /** A hook for a subclass, which returns false to leave the document unread. */
  protected boolean connectionMade(PropertyList headers, int responseCode) throws IOException {
    return true;
  }

  protected TextCodec getCodec() {
    return textCodec == null ? new AsciiCodec() : textCodec;
  }

  protected void doRun() {
    try {
      if (fetch()) succeed(destination);
      else setFlags(Stopped | Aborted, 0);
    } catch (IOException e) {
      fail(e);
    }
  }

  private boolean fetch() throws IOException {
    String location = null;
    for (int hops = 0; ; hops++) {
      if (hops > MOST_REDIRECTIONS) throw new IOException("Too many redirections: " + location);
      setupConnection(connection, location);
      connectedSocket = connection.connect();
      location = connection.getRedirectTo();
      if (location == null) break;
      connectedSocket.close();
      connection = connection.getRedirectedConnection(location);
    }
    try {
      setFlags(CONNECTED, 0);
      boolean wanted = connectionMade(connection.documentProperties, connection.responseCode);
      return (
        !wanted ||
        connection.responseCode / 100 != 2 ||
        readInData(this, connection.getInputStream(), connection.contentLength)
      );
    } finally {
      if (!keepConnectionAlive) connectedSocket.close();
    }
  }

  /** False when the handle stopped it. */
  protected boolean readInData(Handle handle, InputStream in, int length) throws IOException {
    if (destination == null) destination = readInAsText ? new CharArray() : new ByteArray();
    TextCodec codec = getCodec();
    if (byteBuffer == null) byteBuffer = new ByteArray();
    byteBuffer.ensureCapacity(inputBufferSize);
    byte[] chunk = byteBuffer.data;
    while (!handle.shouldStop) {
      int count = in.read(chunk, 0, inputBufferSize);
      if (count < 0) return true;
      store(chunk, count, codec);
      bytesReadIn += count;
      handle.setProgress(length > 0 ? (float) bytesReadIn / length : -1);
    }
    return false;
  }

  private void store(byte[] bytes, int count, TextCodec codec) throws IOException {
    if (destination instanceof ByteArray) ((ByteArray) destination).append(bytes, 0, count);
    else if (destination instanceof OutputStream) ((OutputStream) destination).write(bytes, 0, count);
    else if (destination instanceof CharArray) codec.decodeText(bytes, 0, count, false, (CharArray) destination);
    else ((Appendable) destination).append(
      (charBuffer = codec.decodeText(bytes, 0, count, false, charBuffer == null ? null : charBuffer.clear())).toString()
    );
  }
}
