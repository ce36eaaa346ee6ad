package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Writes values as a printf-style format string directs. */
public final class Formatter implements Closeable, Flushable {

  private Appendable out;
  /** Null for the default locale. */
  private Locale locale;
  private IOException lastFailure;

  public Formatter() {
    out = new StringBuilder();
  }

  public Formatter(Appendable out) {
    this.out = out == null ? new StringBuilder() : out;
  }

  public Formatter(Locale locale) {
    this(null, locale);
  }

  public Formatter(Appendable out, Locale locale) {
    this(out);
    this.locale = locale == null ? Locale.ROOT : locale;
  }

  public Formatter(PrintStream out) {
    this((Appendable) out);
  }

  public Formatter(OutputStream out) {
    this(new OutputStreamWriter(out));
  }

  public Formatter(File file) throws FileNotFoundException {
    this(new FileOutputStream(file));
  }

  public Formatter(OutputStream out, String charset) throws UnsupportedEncodingException {
    this(new OutputStreamWriter(out, charset));
  }

  public Formatter(OutputStream out, String charset, Locale locale) throws UnsupportedEncodingException {
    this(new OutputStreamWriter(out, charset), locale);
  }

  public Formatter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
    this(new PrintWriter(file, charset));
  }

  public Formatter(String path, String charset) throws FileNotFoundException, UnsupportedEncodingException {
    this(new File(path), charset);
  }

  public Formatter(String path) throws FileNotFoundException {
    this(new File(path));
  }

  public Locale locale() {
    return locale != null ? locale : Locale.formatDefault();
  }

  public Appendable out() {
    if (out == null) throw new FormatterClosedException();
    return out;
  }

  public String toString() {
    return out().toString();
  }

  public IOException ioException() {
    return lastFailure;
  }

  public void flush() {
    try {
      if (out() instanceof Flushable) ((Flushable) out).flush();
    } catch (IOException e) {
      lastFailure = e;
    }
  }

  public void close() {
    try {
      if (out instanceof Closeable) ((Closeable) out).close();
    } catch (IOException e) {
      lastFailure = e;
    }
    out = null;
  }

  public Formatter format(String format, Object... arguments) {
    return format(locale(), format, arguments);
  }

  public Formatter format(Locale locale, String format, Object... arguments) {
    // The whole string is checked before anything is written.
    FormatSpecifier first = FormatSpecifier.parseAll(format);
    int ordinary = 0;
    int index = -1;
    int at = 0;
    for (FormatSpecifier specifier = first; specifier != null; specifier = specifier.next) {
      write(format.substring(at, specifier.start));
      at = specifier.end;
      Object argument = null;
      if (specifier.takesArgument()) {
        if (!specifier.has('<')) index = specifier.index > 0 ? specifier.index - 1 : ordinary++;
        if (index < 0 || (arguments != null && index >= arguments.length)) {
          throw new MissingFormatArgumentException(specifier.toString());
        }
        if (arguments != null) argument = arguments[index];
      }
      write(specifier.format(argument, locale == null ? Locale.ROOT : locale));
    }
    write(format.substring(at));
    return this;
  }

  private void write(String text) {
    try {
      if (!text.isEmpty()) out().append(text);
    } catch (IOException e) {
      lastFailure = e;
    }
  }

  public Formatter(OutputStream out, Charset charset, Locale locale) {
    this(new OutputStreamWriter(out, charset), locale);
  }

  public Formatter(File file, Charset charset, Locale locale) throws IOException {
    this(new PrintWriter(file, charset), locale);
  }

  public Formatter(File file, String charset, Locale locale)
    throws FileNotFoundException, UnsupportedEncodingException {
    this(new PrintWriter(file, charset), locale);
  }

  public Formatter(String path, Charset charset, Locale locale) throws IOException {
    this(new File(path), charset, locale);
  }

  public Formatter(String path, String charset, Locale locale)
    throws FileNotFoundException, UnsupportedEncodingException {
    this(new File(path), charset, locale);
  }
}
