package java.util.logging;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Objects;

/** Writes log records to a stream. A log that cannot be written never stops the program. */
public class StreamHandler extends Handler {

  private OutputStream stream;
  private Writer out;
  private boolean started;

  public StreamHandler() {
    this(Level.INFO, new SimpleFormatter(), null);
  }

  public StreamHandler(OutputStream stream, Formatter formatter) {
    this(Level.INFO, null, Objects.requireNonNull(formatter));
    setOutputStream(stream);
  }

  StreamHandler(Level defaultLevel, Formatter defaultFormatter, Formatter given) {
    super(defaultLevel, defaultFormatter, given);
  }

  protected synchronized void setOutputStream(OutputStream next) {
    Objects.requireNonNull(next);
    finish();
    stream = next;
    started = false;
    open();
  }

  /** For the JDK's handlers. */
  final void setOutputStreamPrivileged(OutputStream next) {
    setOutputStream(next);
  }

  private void open() {
    out =
      getEncoding() == null
        ? new OutputStreamWriter(stream)
        : new OutputStreamWriter(stream, Charset.forName(getEncoding()));
  }

  public synchronized void setEncoding(String encoding) throws UnsupportedEncodingException {
    super.setEncoding(encoding);
    if (out == null) return;
    flush();
    open();
  }

  public boolean isLoggable(LogRecord record) {
    return out != null && super.isLoggable(record);
  }

  private void write(String text) throws IOException {
    if (!started) out.write(getFormatter().getHead(this));
    started = true;
    out.write(text);
  }

  public synchronized void publish(LogRecord record) {
    if (!isLoggable(record)) return;
    String text = null;
    try {
      text = getFormatter().format(record);
      write(text);
    } catch (Exception e) {
      reportError(null, e, text == null ? ErrorManager.FORMAT_FAILURE : ErrorManager.WRITE_FAILURE);
    }
  }

  public synchronized void flush() {
    try {
      if (out != null) out.flush();
    } catch (Exception e) {
      reportError(null, e, ErrorManager.FLUSH_FAILURE);
    }
  }

  public synchronized void close() {
    finish();
  }

  private void finish() {
    if (out == null) return;
    try {
      write(getFormatter().getTail(this));
      out.flush();
      out.close();
    } catch (Exception e) {
      reportError(null, e, ErrorManager.CLOSE_FAILURE);
    }
    out = null;
  }
}
