package java.util.logging;

import java.io.OutputStream;
import java.io.PrintWriter;

/** Writes log records to a stream. A log that cannot be written never stops the program. */
public class StreamHandler extends Handler {

  private PrintWriter out;
  private boolean started;

  public StreamHandler() {
    setLevel(Level.INFO);
    setFormatter(new SimpleFormatter());
  }

  public StreamHandler(OutputStream stream, Formatter formatter) {
    this();
    setFormatter(formatter);
    setOutputStream(stream);
  }

  protected synchronized void setOutputStream(OutputStream stream) {
    finish();
    out = new PrintWriter(stream);
    started = false;
  }

  private void write(String text) {
    out.print(started ? text : getFormatter().getHead(this) + text);
    started = true;
  }

  public synchronized void publish(LogRecord record) {
    if (out != null && isLoggable(record)) write(getFormatter().format(record));
  }

  public synchronized void flush() {
    if (out != null) out.flush();
  }

  public synchronized void close() {
    finish();
  }

  private void finish() {
    if (out == null) return;
    write(getFormatter().getTail(this));
    out.close();
    out = null;
  }
}
