package java.util.logging;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;

/** A destination for log records. */
public abstract class Handler {

  private Level level = Level.ALL;
  private Formatter formatter;
  private Filter filter;

  private String encoding;
  private ErrorManager errors = new ErrorManager();

  protected Handler() {}

  /** Takes the settings that the configuration has under the name of the handler's class. */
  Handler(Level defaultLevel, Formatter defaultFormatter, Formatter given) {
    LogManager manager = LogManager.getLogManager();
    String name = getClass().getName();
    setLevel(manager.getLevelProperty(name + ".level", defaultLevel));
    setFilter(manager.getFilterProperty(name + ".filter", null));
    setFormatter(given != null ? given : manager.getFormatterProperty(name + ".formatter", defaultFormatter));
    String wished = manager.getStringProperty(name + ".encoding", null);
    if (isEncoding(wished)) encoding = wished;
  }

  private static boolean isEncoding(String name) {
    try {
      return name == null || Charset.isSupported(name);
    } catch (IllegalArgumentException illegal) {
      return false;
    }
  }

  public abstract void publish(LogRecord record);

  public abstract void flush();

  public abstract void close();

  public boolean isLoggable(LogRecord record) {
    return record != null && getLevel().admits(record.getLevel()) && (filter == null || filter.isLoggable(record));
  }

  public Level getLevel() {
    return level;
  }

  public void setLevel(Level level) {
    this.level = Objects.requireNonNull(level);
  }

  public Formatter getFormatter() {
    return formatter;
  }

  public void setFormatter(Formatter formatter) {
    this.formatter = Objects.requireNonNull(formatter);
  }

  public Filter getFilter() {
    return filter;
  }

  public void setFilter(Filter filter) {
    this.filter = filter;
  }

  public String getEncoding() {
    return encoding;
  }

  public void setEncoding(String encoding) throws UnsupportedEncodingException {
    if (!isEncoding(encoding)) throw new UnsupportedEncodingException(encoding);
    this.encoding = encoding;
  }

  public ErrorManager getErrorManager() {
    return errors;
  }

  public void setErrorManager(ErrorManager manager) {
    errors = Objects.requireNonNull(manager);
  }

  protected void reportError(String message, Exception cause, int code) {
    errors.error(message, cause, code);
  }

  // The JDK's handlers call these. There is no security manager to ask, and they lock by their monitor if told so.
  void checkPermission() {}

  boolean tryUseLock() {
    return false;
  }

  void unlock() {
    throw new IllegalMonitorStateException("tryUseLock gave no lock");
  }
}
