package java.io;

/** The bounded queue of bytes or characters between two threads. */
final class Pipe {

  private static final int LIVENESS_CHECK_MILLIS = 1000;
  private final char[] ring;
  private int head;
  private int count;
  private Thread reader;
  private Thread writer;
  private boolean connected;
  private boolean readerClosed;
  private boolean writerClosed;

  Pipe(int size) {
    if (size <= 0) throw new IllegalArgumentException("Pipe Size <= 0");
    ring = new char[size];
  }

  static Pipe require(Pipe pipe) throws IOException {
    if (pipe == null || !pipe.connected) throw new IOException("Pipe not connected");
    return pipe;
  }

  /** Takes the pipe that the writing end has so far, if any. */
  Pipe connect(Pipe earlier) throws IOException {
    if (connected || earlier != null) throw new IOException("Already connected");
    connected = true;
    return this;
  }

  private void await() throws InterruptedIOException {
    try {
      wait(LIVENESS_CHECK_MILLIS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  synchronized void put(int value) throws IOException {
    writer = Thread.currentThread();
    while (true) {
      if (readerClosed || writerClosed) throw new IOException("Pipe closed");
      if (reader != null && !reader.isAlive()) throw new IOException("Read end dead");
      if (count < ring.length) break;
      await();
    }
    ring[(head + count) % ring.length] = (char) value;
    if (count++ == 0) notifyAll();
  }

  synchronized int take() throws IOException {
    require(this);
    if (readerClosed) throw new IOException("Pipe closed");
    reader = Thread.currentThread();
    for (boolean waited = false; count == 0; waited = true) {
      if (writerClosed) return -1;
      if (writer != null && !writer.isAlive()) throw new IOException(waited ? "Pipe broken" : "Write end dead");
      await();
    }
    int value = ring[head];
    head = (head + 1) % ring.length;
    if (count-- == ring.length) notifyAll();
    return value;
  }

  int available() {
    return count;
  }

  synchronized void closeReader() {
    readerClosed = true;
    count = 0;
    notifyAll();
  }

  synchronized void closeWriter() {
    writerClosed = true;
    notifyAll();
  }
}
