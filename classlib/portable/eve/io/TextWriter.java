package eve.io;

import eve.util.ByteArray;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** Prints text through a codec, and records a failure instead of throwing it. */
public class TextWriter extends Writer {

  private final OutputStream out;
  private final boolean autoFlush;
  private final TextCodec codec;
  private final ByteArray encoded = new ByteArray();
  private boolean failed;

  public TextWriter(OutputStream out, boolean autoFlush, TextCodec codec) {
    this.out = out;
    this.autoFlush = autoFlush;
    this.codec = codec == null ? Io.getDefaultCodec() : codec;
  }

  public void write(char[] chars, int start, int length) {
    try {
      codec.encodeText(chars, start, length, false, encoded.clear());
      out.write(encoded.data, 0, encoded.length);
    } catch (IOException e) {
      setError();
    }
  }

  public void write(char[] chars) {
    write(chars, 0, chars.length);
  }

  public void write(int c) {
    print((char) c);
  }

  public void write(String text) {
    write(text.toCharArray());
  }

  public void write(String text, int start, int length) {
    write(text.substring(start, start + length));
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      setError();
    }
  }

  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      setError();
    }
  }

  protected void setError() {
    failed = true;
  }

  public boolean checkError() {
    flush();
    return failed;
  }

  public void print(Object value) {
    write(String.valueOf(value));
  }

  public void print(String value) {
    write(String.valueOf(value));
  }

  public void print(char[] value) {
    write(value);
  }

  public void print(boolean value) {
    write(String.valueOf(value));
  }

  public void print(char value) {
    write(String.valueOf(value));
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

  public void println() {
    write(System.lineSeparator());
    if (autoFlush) flush();
  }

  public void println(String value) {
    print(value);
    println();
  }

  public void println(Object value) {
    println(String.valueOf(value));
  }

  public void println(char[] value) {
    println(new String(value));
  }

  public void println(boolean value) {
    println(String.valueOf(value));
  }

  public void println(char value) {
    println(String.valueOf(value));
  }

  public void println(int value) {
    println(String.valueOf(value));
  }

  public void println(long value) {
    println(String.valueOf(value));
  }

  public void println(float value) {
    println(String.valueOf(value));
  }

  public void println(double value) {
    println(String.valueOf(value));
  }
}
