package java.io;

import evemaker.internal.Bounds;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads ahead, and splits text into lines. */
public class BufferedReader extends Reader {

  private static final int NO_MARK = -1;
  private static final int MARK_EXPIRED = -2;
  private Reader in;
  private char[] buffer;
  private int position;
  private int end;
  private int mark = NO_MARK;
  private int markLimit;
  /** The last line ended in a carriage return, so a line feed that follows belongs to it. */
  private boolean afterReturn;
  private boolean markedAfterReturn;

  public BufferedReader(Reader in) {
    this(in, 8192);
  }

  public BufferedReader(Reader in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.in = in;
    buffer = new char[size];
  }

  private void requireOpen() throws IOException {
    if (in == null) throw new IOException("Stream closed");
  }

  private boolean refill() throws IOException {
    if (mark >= 0 && position - mark >= markLimit) mark = MARK_EXPIRED;
    int kept = mark < 0 ? 0 : position - mark;
    if (mark >= 0) {
      char[] target = markLimit > buffer.length ? new char[markLimit] : buffer;
      System.arraycopy(buffer, mark, target, 0, kept);
      buffer = target;
      mark = 0;
    }
    position = kept;
    end = kept;
    int read;
    do {
      read = in.read(buffer, kept, buffer.length - kept);
    } while (read == 0);
    if (read > 0) end += read;
    return read > 0;
  }

  /** Makes the next character available, unless the input has ended. */
  private boolean hasNext() throws IOException {
    requireOpen();
    if (position >= end && !refill()) return false;
    if (!afterReturn) return true;
    afterReturn = false;
    if (buffer[position] == '\n') position++;
    return position < end || refill();
  }

  public int read() throws IOException {
    synchronized (lock) {
      return hasNext() ? buffer[position++] : -1;
    }
  }

  public int read(char[] chars, int offset, int length) throws IOException {
    synchronized (lock) {
      requireOpen();
      Bounds.checkDescribed(chars.length, offset, length);
      int total = 0;
      while (total < length && (total == 0 || in.ready())) {
        if (!hasNext()) return total == 0 ? -1 : total;
        int taken = Math.min(length - total, end - position);
        System.arraycopy(buffer, position, chars, offset + total, taken);
        position += taken;
        total += taken;
      }
      return total;
    }
  }

  public String readLine() throws IOException {
    return readLine(false);
  }

  String readLine(boolean ignoreLineFeed) throws IOException {
    synchronized (lock) {
      afterReturn |= ignoreLineFeed;
      String line = null;
      while (hasNext()) {
        char[] chars = buffer;
        int stop = position;
        while (stop < end && chars[stop] != '\n' && chars[stop] != '\r') stop++;
        String part = new String(chars, position, stop - position);
        line = line == null ? part : line.concat(part);
        position = stop;
        if (stop < end) {
          afterReturn = chars[position++] == '\r';
          break;
        }
      }
      return line;
    }
  }

  public long skip(long count) throws IOException {
    if (count < 0) throw new IllegalArgumentException("skip value is negative");
    synchronized (lock) {
      long left = count;
      while (left > 0 && hasNext()) {
        int taken = (int) Math.min(left, end - position);
        position += taken;
        left -= taken;
      }
      return count - left;
    }
  }

  public boolean ready() throws IOException {
    synchronized (lock) {
      requireOpen();
      if (afterReturn && (position < end || (in.ready() && refill()))) {
        afterReturn = false;
        if (buffer[position] == '\n') position++;
      }
      return position < end || in.ready();
    }
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int readLimit) throws IOException {
    if (readLimit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    requireOpen();
    markLimit = readLimit;
    mark = position;
    markedAfterReturn = afterReturn;
  }

  public void reset() throws IOException {
    requireOpen();
    if (mark < 0) throw new IOException(mark == NO_MARK ? "Stream not marked" : "Mark invalid");
    position = mark;
    afterReturn = markedAfterReturn;
  }

  public void close() throws IOException {
    Reader source = in;
    in = null;
    if (source != null) source.close();
  }

  public Stream<String> lines() {
    return StreamSupport.stream(
      new Spliterators.AbstractSpliterator<String>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
        public boolean tryAdvance(Consumer<? super String> action) {
          String line;
          try {
            line = readLine();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          if (line != null) action.accept(line);
          return line != null;
        }
      },
      false
    );
  }
}
