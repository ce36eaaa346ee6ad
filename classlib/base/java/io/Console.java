package java.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The terminal that standard input and output are both connected to. */
public final class Console implements Flushable {

  private static final int INTERRUPT = 3;
  private static final int END_OF_INPUT = 4;
  private static final int ERASE_LINE = 21;
  private static final int DELETE = 127;
  private static final int INTERRUPTED_STATUS = 130;
  private static Console only;

  private final BufferedReader reader = new BufferedReader(
    new InputStreamReader(new FileInputStream(FileDescriptor.in))
  );
  private final PrintWriter writer = new PrintWriter(new FileOutputStream(FileDescriptor.out), true);

  private Console() {}

  /** For {@code System.console}. Null without a terminal. */
  public static Console open() {
    if (only == null && isTerminal()) only = new Console();
    return only;
  }

  public Reader reader() {
    return reader;
  }

  public PrintWriter writer() {
    return writer;
  }

  public Charset charset() {
    return StandardCharsets.UTF_8;
  }

  public Console format(String format, Object... arguments) {
    writer.format(format, arguments).flush();
    return this;
  }

  public Console printf(String format, Object... arguments) {
    return format(format, arguments);
  }

  public void flush() {
    writer.flush();
  }

  public String readLine() {
    return readLine("");
  }

  public String readLine(String prompt, Object... arguments) {
    format(prompt, arguments);
    try {
      return reader.readLine();
    } catch (IOException e) {
      throw new IOError(e);
    }
  }

  public char[] readPassword() {
    return readPassword("");
  }

  public char[] readPassword(String prompt, Object... arguments) {
    setRaw(true);
    try {
      format(prompt, arguments);
      return readKeys();
    } catch (IOException e) {
      throw new IOError(e);
    } finally {
      setRaw(false);
      writer.println();
    }
  }

  /** In raw mode the terminal does no editing of its own. */
  private char[] readKeys() throws IOException {
    StringBuilder typed = new StringBuilder();
    for (int key; (key = reader.read()) != '\r' && key != '\n'; ) {
      if (key < 0 || key == END_OF_INPUT) return typed.length() == 0 ? null : typed.toString().toCharArray();
      if (key == INTERRUPT) {
        setRaw(false);
        System.exit(INTERRUPTED_STATUS);
      }
      if (key == ERASE_LINE) typed.setLength(0);
      else if (key == '\b' || key == DELETE) typed.setLength(Math.max(typed.length() - 1, 0));
      else typed.append((char) key);
    }
    return typed.toString().toCharArray();
  }

  private static native boolean isTerminal();

  private static native void setRaw(boolean isRaw);
}
