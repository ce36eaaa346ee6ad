package java.io;

import evemaker.internal.charset.Text;
import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;

/** Prints values to a writer, and records a failure instead of throwing it. */
public class PrintWriter extends Writer {

  protected Writer out;
  private final boolean autoFlush;
  private PrintStream underlying;
  private boolean failed;

  public PrintWriter(Writer out) {
    this(out, false);
  }

  public PrintWriter(Writer out, boolean autoFlush) {
    super(out);
    this.out = out;
    this.autoFlush = autoFlush;
  }

  public PrintWriter(OutputStream out) {
    this(out, false);
  }

  public PrintWriter(OutputStream out, boolean autoFlush) {
    this(out, autoFlush, Charset.defaultCharset());
  }

  public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
    this(new BufferedWriter(new OutputStreamWriter(out, charset)), autoFlush);
    if (out instanceof PrintStream) underlying = (PrintStream) out;
  }

  public PrintWriter(String path) throws FileNotFoundException {
    this(new File(path));
  }

  public PrintWriter(String path, String encoding) throws FileNotFoundException, UnsupportedEncodingException {
    this(new File(path), encoding);
  }

  public PrintWriter(String path, Charset charset) throws IOException {
    this(new File(path), charset);
  }

  public PrintWriter(File file) throws FileNotFoundException {
    this(Charset.defaultCharset(), file);
  }

  public PrintWriter(File file, String encoding) throws FileNotFoundException, UnsupportedEncodingException {
    this(Text.charset(encoding), file);
  }

  public PrintWriter(File file, Charset charset) throws IOException {
    this(Objects.requireNonNull(charset, "charset"), file);
  }

  private PrintWriter(Charset charset, File file) throws FileNotFoundException {
    this(new FileOutputStream(file), false, charset);
  }

  private Writer target() throws IOException {
    if (out == null) throw new IOException("Stream closed");
    return out;
  }

  public void flush() {
    try {
      target().flush();
    } catch (IOException e) {
      failed = true;
    }
  }

  public void close() {
    try {
      if (out != null) out.close();
      out = null;
    } catch (IOException e) {
      failed = true;
    }
  }

  public boolean checkError() {
    if (out != null) flush();
    if (out instanceof PrintWriter) return ((PrintWriter) out).checkError();
    return failed || (underlying != null && underlying.checkError());
  }

  protected void setError() {
    failed = true;
  }

  protected void clearError() {
    failed = false;
  }

  public void write(int value) {
    try {
      target().write(value);
    } catch (IOException e) {
      failed = true;
    }
  }

  public void write(char[] chars, int offset, int length) {
    try {
      target().write(chars, offset, length);
    } catch (IOException e) {
      failed = true;
    }
  }

  public void write(char[] chars) {
    write(chars, 0, chars.length);
  }

  public void write(String text, int offset, int length) {
    try {
      target().write(text, offset, length);
    } catch (IOException e) {
      failed = true;
    }
  }

  public void write(String text) {
    write(text, 0, text.length());
  }

  public void print(boolean value) {
    write(String.valueOf(value));
  }

  public void print(char value) {
    write(value);
  }

  public void print(int value) {
    write(String.valueOf(value));
  }

  public void print(long value) {
    write(String.valueOf(value));
  }

  public void print(float value) {
    write(String.valueOf(value));
  }

  public void print(double value) {
    write(String.valueOf(value));
  }

  public void print(char[] value) {
    write(value);
  }

  public void print(String value) {
    write(value == null ? "null" : value);
  }

  public void print(Object value) {
    write(String.valueOf(value));
  }

  public void println() {
    try {
      target().write(System.lineSeparator());
      if (autoFlush) out.flush();
    } catch (IOException e) {
      failed = true;
    }
  }

  private void printLine(String text) {
    synchronized (lock) {
      print(text);
      println();
    }
  }

  public void println(boolean value) {
    printLine(String.valueOf(value));
  }

  public void println(char value) {
    printLine(String.valueOf(value));
  }

  public void println(int value) {
    printLine(String.valueOf(value));
  }

  public void println(long value) {
    printLine(String.valueOf(value));
  }

  public void println(float value) {
    printLine(String.valueOf(value));
  }

  public void println(double value) {
    printLine(String.valueOf(value));
  }

  public void println(char[] value) {
    printLine(new String(value));
  }

  public void println(String value) {
    printLine(value);
  }

  public void println(Object value) {
    printLine(String.valueOf(value));
  }

  public PrintWriter printf(String format, Object... arguments) {
    return format(format, arguments);
  }

  public PrintWriter printf(Locale locale, String format, Object... arguments) {
    return format(locale, format, arguments);
  }

  public PrintWriter format(String format, Object... arguments) {
    return format(Locale.getDefault(), format, arguments);
  }

  public PrintWriter format(Locale locale, String format, Object... arguments) {
    synchronized (lock) {
      new Formatter(this, locale).format(format, arguments);
      if (autoFlush) flush();
    }
    return this;
  }

  public PrintWriter append(CharSequence text) {
    write(String.valueOf(text));
    return this;
  }

  public PrintWriter append(CharSequence text, int start, int end) {
    return append((text == null ? "null" : text).subSequence(start, end));
  }

  public PrintWriter append(char value) {
    write(value);
    return this;
  }
}
