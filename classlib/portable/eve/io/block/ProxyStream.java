package eve.io.block;

import eve.sys.Handle;
import eve.sys.TimeOut;
import evemaker.remote.Threads;
import evemaker.support.IoTask;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;

/** One end of a stream that crosses a connection: either the real stream's, or that of its distant user. */
public class ProxyStream implements IDataStream {

  static final String READY = "remoteStreamReady()V";
  private static final int MOST_BYTES = 64 * 1024;
  private static final int PATIENCE_MILLIS = 100;
  private static final int ASK_AGAIN_MILLIS = 1000;

  private final RemoteCallTask connection;
  private final String name;
  /** The real stream, or at the user's end its proxy. */
  private final Object stream;
  private Handle work;
  private boolean isReady;
  private boolean isClosing;

  private interface Request {
    /** False to be asked again. */
    boolean ask() throws IOException;
  }

  ProxyStream(RemoteCallTask connection, String name, Object stream) {
    this.connection = connection;
    this.name = name;
    this.stream = stream;
    connection.handler.addTarget(name, this, IDataStream.class);
  }

  public synchronized byte[] remoteRead(int most, String listener) throws IOException {
    if (work == null) begin(listener, handle -> {
      byte[] bytes = new byte[Math.max(1, Math.min(most, MOST_BYTES))];
      int count = real(InputStream.class).read(bytes);
      return count < 0 ? null : Arrays.copyOf(bytes, count);
    });
    return isDone() ? (byte[]) result() : new byte[0];
  }

  public synchronized boolean remoteWrite(byte[] bytes, int start, int count, String listener) throws IOException {
    if (work != null && !isDone()) return false;
    if (work != null) result();
    begin(listener, handle -> {
      real(OutputStream.class).write(bytes, start, count);
      real(OutputStream.class).flush();
      return null;
    });
    return true;
  }

  public synchronized boolean remoteClose(String listener) throws IOException {
    if (!isClosing) {
      if (work != null && stream instanceof OutputStream) {
        if (!isDone()) return false;
        result();
      }
      isClosing = true;
      begin(listener, handle -> {
        real(Closeable.class).close();
        return null;
      });
    }
    if (!isDone()) return false;
    connection.handler.removeTarget(name);
    result();
    return true;
  }

  public synchronized void remoteStreamReady() {
    isReady = true;
    notifyAll();
  }

  public void close() throws IOException {
    if (connection.handler.findTarget(name) != this) return;
    try {
      if (stream instanceof Closeable) ((Closeable) stream).close();
      else repeat(() -> ((IDataStream) stream).remoteClose(name));
    } finally {
      connection.handler.removeTarget(name);
    }
  }

  private <T> T real(Class<T> kind) throws IOException {
    if (!kind.isInstance(stream)) throw new IOException(name + " is no " + kind.getSimpleName() + ".");
    return kind.cast(stream);
  }

  private void begin(String listener, IoTask.Work step) {
    Handle begun = (work = IoTask.start(step));
    Threads.startDaemon(() -> {
      begun.waitUntilCompletion();
      connection.newCall(READY).callAsync(connection.handler, listener);
    });
  }

  private boolean isDone() {
    return work == null || work.waitUntilCompletion(new TimeOut(PATIENCE_MILLIS));
  }

  private Object result() throws IOException {
    Handle done = work;
    work = null;
    if (done == null || done.error == null) return done == null ? null : done.returnValue;
    throw done.error instanceof IOException ? (IOException) done.error : new IOException(done.error);
  }

  private void repeat(Request request) throws IOException {
    try {
      while (!request.ask()) {
        synchronized (this) {
          if (!isReady) wait(ASK_AGAIN_MILLIS);
          isReady = false;
        }
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    } catch (RemoteCallException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  InputStream asInput() {
    return new InputStream() {
      private byte[] held = {};
      private int at;

      public int read() throws IOException {
        return fill() ? held[at++] & 0xff : -1;
      }

      public int read(byte[] bytes, int start, int most) throws IOException {
        if (most == 0) return 0;
        if (!fill()) return -1;
        int count = Math.min(most, available());
        System.arraycopy(held, at, bytes, start, count);
        at += count;
        return count;
      }

      public int available() {
        return held == null ? 0 : held.length - at;
      }

      private boolean fill() throws IOException {
        if (held != null && at == held.length) repeat(() -> {
          held = ((IDataStream) stream).remoteRead(MOST_BYTES, name);
          at = 0;
          return held == null || held.length > 0;
        });
        return held != null;
      }

      public void close() throws IOException {
        ProxyStream.this.close();
      }
    };
  }

  OutputStream asOutput() {
    return new OutputStream() {
      public void write(int value) throws IOException {
        write(new byte[] { (byte) value }, 0, 1);
      }

      public void write(byte[] bytes, int start, int count) throws IOException {
        for (int at = start; at < start + count; at += MOST_BYTES) {
          byte[] part = Arrays.copyOfRange(bytes, at, Math.min(at + MOST_BYTES, start + count));
          repeat(() -> ((IDataStream) stream).remoteWrite(part, 0, part.length, name));
        }
      }

      public void close() throws IOException {
        ProxyStream.this.close();
      }
    };
  }
}
