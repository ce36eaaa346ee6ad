package eve.io;

import eve.sys.Handle;
import eve.sys.Task;
import eve.sys.TimeOut;
import eve.sys.TimedOutException;
import eve.util.ByteArray;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/** A pipe between threads: what is written to its output stream is read from it. */
public class MemoryStream extends InputStream {

  /** Writing waits while this many bytes are unread. Zero or less is no limit. */
  public int maxBufferSize;

  private final ByteArray unread = new ByteArray();
  private boolean outputEnded;
  private boolean inputClosed;
  private IOException failure;
  private int blockedReaders;

  public MemoryStream() {}

  public MemoryStream(int maxBufferSize) {
    this.maxBufferSize = maxBufferSize;
  }

  /** An input stream and its output stream. */
  public static Object[] pipe(int maxBufferSize) {
    MemoryStream stream = new MemoryStream(maxBufferSize);
    return new Object[] { stream.getInputStream(), stream.getOutputStream() };
  }

  /** Two ends: what is written to either output is read from the other end's input. */
  public static void pipe2(InputStream[] inputs, OutputStream[] outputs, int maxBufferSize) {
    for (int end = 0; end < 2; end++) {
      MemoryStream stream = new MemoryStream(maxBufferSize);
      inputs[end] = stream.getInputStream();
      outputs[1 - end] = stream.getOutputStream();
    }
  }

  public InputStream getInputStream() {
    return this;
  }

  public OutputStream getOutputStream() {
    return new OutputStream() {
      public void write(int value) throws IOException {
        write(new byte[] { (byte) value });
      }

      public void write(byte[] bytes, int offset, int length) throws IOException {
        MemoryStream.this.write(bytes, offset, length);
      }

      public void close() {
        noMoreData();
      }
    };
  }

  public synchronized int bytesInBuffer() {
    return unread.length;
  }

  public int available() {
    return bytesInBuffer();
  }

  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    while (length > 0 && unread.length == 0) {
      if (failure != null) throw failure;
      if (outputEnded || inputClosed) return -1;
      readBlocked(length);
      if (unread.length > 0 || outputEnded || failure != null) continue;
      blockedReaders++;
      notifyAll();
      try {
        awaitChange();
      } finally {
        blockedReaders--;
      }
    }
    int count = Math.min(length, unread.length);
    if (count == 0) return 0;
    System.arraycopy(unread.data, 0, bytes, offset, count);
    unread.delete(0, count);
    notifyAll();
    return count;
  }

  public synchronized void close() throws IOException {
    inputClosed = true;
    notifyAll();
  }

  protected synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (inputClosed || outputEnded) throw new IOException("The stream is closed");
      int count = Math.min(length - done, canWrite());
      if (count == 0) awaitChange();
      unread.append(bytes, offset + done, count);
      done += count;
      notifyAll();
    }
  }

  /** How many bytes can be written without waiting. */
  protected synchronized int canWrite() {
    return maxBufferSize <= 0 ? Integer.MAX_VALUE : Math.max(maxBufferSize - unread.length, 0);
  }

  protected synchronized boolean inputWasClosed() {
    return inputClosed;
  }

  protected synchronized void noMoreData() {
    outputEnded = true;
    notifyAll();
  }

  /** The reader gets this once it has read what came before. */
  protected synchronized void generateInputError(IOException error) {
    failure = error;
    notifyAll();
  }

  /** Runs doGenerateData on a new thread, and ends the data when that returns. */
  protected Handle startGeneratingData() {
    Task task = new Task() {
      protected void doRun() {
        try {
          doGenerateData(this);
        } finally {
          noMoreData();
        }
      }
    };
    task.setDaemon(true);
    return task.start();
  }

  /** A hook for a subclass that writes its own data. */
  protected void doGenerateData(Handle handle) {}

  /** Waits until a reader is waiting for data; false if the input was closed. */
  protected final synchronized boolean waitForDataRequest() {
    while (!inputClosed && !isDataWanted()) {
      try {
        wait();
      } catch (InterruptedException stop) {
        return false;
      }
    }
    return !inputClosed;
  }

  protected final synchronized boolean waitForDataRequest(TimeOut timeOut) throws TimedOutException {
    while (!inputClosed && !isDataWanted()) {
      if (timeOut.hasExpired()) throw new TimedOutException();
      try {
        timeOut.waitOn(this);
      } catch (InterruptedException stop) {
        return false;
      }
    }
    return !inputClosed;
  }

  private boolean isDataWanted() {
    return blockedReaders > 0 && unread.length == 0;
  }

  private void awaitChange() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException interrupted) {
      throw new InterruptedIOException();
    }
  }

  /** A hook for a subclass, called when a reader is about to wait for data. It may write some. */
  protected void readBlocked(int wanted) throws IOException {}

  /** Waits until all that was written has been read. */
  protected final synchronized void flush() throws IOException {
    while (unread.length > 0 && !inputWasClosed()) awaitChange();
  }
}
