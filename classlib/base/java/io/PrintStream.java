package java.io;

import evemaker.internal.charset.Text;
import evemaker.internal.charset.Utf8Charset;
import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;

/** Prints values as text, and records a failure instead of throwing it. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {

  private final boolean autoFlush;
  /** Null for UTF-8, so that printing to standard output loads no charset. */
  private final Charset charset;
  /** Where text may go directly, because no subclass can be watching the bytes. */
  private FileDescriptor direct;
  private Writer encoder;
  private boolean failed;
  private boolean closing;

  public PrintStream(OutputStream out) {
    this(out, false);
  }

  public PrintStream(OutputStream out, boolean autoFlush) {
    this(null, out, autoFlush);
  }

  public PrintStream(OutputStream out, boolean autoFlush, String encoding) throws UnsupportedEncodingException {
    this(Text.charset(encoding), out, autoFlush);
  }

  public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
    this(Objects.requireNonNull(charset), out, autoFlush);
  }

  public PrintStream(String path) throws FileNotFoundException {
    this(new FileOutputStream(path));
  }

  public PrintStream(String path, String encoding) throws FileNotFoundException, UnsupportedEncodingException {
    this(new File(path), encoding);
  }

  public PrintStream(String path, Charset charset) throws IOException {
    this(new File(path), charset);
  }

  public PrintStream(File file) throws FileNotFoundException {
    this(new FileOutputStream(file));
  }

  public PrintStream(File file, String encoding) throws FileNotFoundException, UnsupportedEncodingException {
    this(Text.charset(encoding), new FileOutputStream(file), false);
  }

  public PrintStream(File file, Charset charset) throws IOException {
    this(Objects.requireNonNull(charset, "charset"), new FileOutputStream(file), false);
  }

  private PrintStream(Charset charset, OutputStream out, boolean autoFlush) {
    super(out);
    if (out == null) throw new NullPointerException("Null output stream");
    this.autoFlush = autoFlush;
    this.charset = charset == null ? Text.givenDefault : charset == Utf8Charset.INSTANCE ? null : charset;
    if (this.charset == null && getClass() == PrintStream.class && out.getClass() == FileOutputStream.class) {
      direct = ((FileOutputStream) out).descriptor;
    }
  }

  private OutputStream target() throws IOException {
    if (out == null) throw new IOException("Stream closed");
    return out;
  }

  public synchronized void flush() {
    try {
      target().flush();
    } catch (IOException e) {
      failed = true;
    }
  }

  public synchronized void close() {
    if (closing) return;
    closing = true;
    try {
      if (encoder != null) encoder.close();
      out.close();
    } catch (IOException e) {
      failed = true;
    }
    out = null;
  }

  public boolean checkError() {
    if (out != null) flush();
    return failed || (out instanceof PrintStream && ((PrintStream) out).checkError());
  }

  protected void setError() {
    failed = true;
  }

  protected void clearError() {
    failed = false;
  }

  public synchronized void write(int value) {
    try {
      target().write(value);
      if (autoFlush && value == '\n') out.flush();
    } catch (IOException e) {
      failed = true;
    }
  }

  public synchronized void write(byte[] bytes, int offset, int length) {
    try {
      target().write(bytes, offset, length);
      if (autoFlush) out.flush();
    } catch (IOException e) {
      failed = true;
    }
  }

  public void writeBytes(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  private void emit(String text) {
    int length = text.length();
    if (length == 0) return;
    boolean endsInHalfPair = (text.charAt(length - 1) & 0xfc00) == 0xd800;
    if (direct == null || encoder != null || endsInHalfPair) {
      encode(text, endsInHalfPair);
      return;
    }
    try {
      direct.print(text);
    } catch (IOException e) {
      failed = true;
    }
  }

  private synchronized void encode(String text, boolean endsInHalfPair) {
    try {
      target();
      if (encoder == null && charset == null && !endsInHalfPair) {
        byte[] bytes = Text.encodeUtf8(text);
        write(bytes, 0, bytes.length);
        return;
      }
      if (encoder == null) encoder = new OutputStreamWriter(this, charset == null ? Utf8Charset.INSTANCE : charset);
      encoder.write(text);
      ((OutputStreamWriter) encoder).drain();
    } catch (IOException e) {
      failed = true;
    }
  }

  public void print(boolean value) {
    emit(String.valueOf(value));
  }

  public void print(char value) {
    emit(String.valueOf(value));
  }

  public void print(int value) {
    emit(String.valueOf(value));
  }

  public void print(long value) {
    emit(String.valueOf(value));
  }

  public void print(float value) {
    emit(String.valueOf(value));
  }

  public void print(double value) {
    emit(String.valueOf(value));
  }

  public void print(char[] value) {
    emit(new String(value));
  }

  public void print(String value) {
    emit(value == null ? "null" : value);
  }

  public void print(Object value) {
    emit(String.valueOf(value));
  }

  public void println() {
    emit(System.lineSeparator());
  }

  private void emitLine(String text) {
    if (getClass() == PrintStream.class) {
      emit((text == null ? "null" : text).concat(System.lineSeparator()));
      return;
    }
    synchronized (this) {
      print(text);
      emit(System.lineSeparator());
    }
  }

  public void println(boolean value) {
    emitLine(String.valueOf(value));
  }

  public void println(char value) {
    emitLine(String.valueOf(value));
  }

  public void println(int value) {
    emitLine(String.valueOf(value));
  }

  public void println(long value) {
    emitLine(String.valueOf(value));
  }

  public void println(float value) {
    emitLine(String.valueOf(value));
  }

  public void println(double value) {
    emitLine(String.valueOf(value));
  }

  public void println(char[] value) {
    emitLine(new String(value));
  }

  public void println(String value) {
    emitLine(value);
  }

  public void println(Object value) {
    emitLine(String.valueOf(value));
  }

  public PrintStream printf(String format, Object... arguments) {
    return format(format, arguments);
  }

  public PrintStream printf(Locale locale, String format, Object... arguments) {
    return format(locale, format, arguments);
  }

  public PrintStream format(String format, Object... arguments) {
    return format(Locale.getDefault(), format, arguments);
  }

  public PrintStream format(Locale locale, String format, Object... arguments) {
    StringBuilder text = new StringBuilder();
    try {
      new Formatter(text, locale).format(format, arguments);
    } finally {
      // What came before a bad conversion is printed too.
      print(text.toString());
    }
    return this;
  }

  public PrintStream append(CharSequence text) {
    print(String.valueOf(text));
    return this;
  }

  public PrintStream append(CharSequence text, int start, int end) {
    return append((text == null ? "null" : text).subSequence(start, end));
  }

  public PrintStream append(char value) {
    print(value);
    return this;
  }

  public Charset charset() {
    return charset == null ? Charset.defaultCharset() : charset;
  }
}
