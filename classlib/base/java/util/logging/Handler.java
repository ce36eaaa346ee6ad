package java.util.logging;

/** A destination for log records. */
public abstract class Handler {

  private Level level = Level.ALL;
  private Formatter formatter;
  private Filter filter;

  protected Handler() {}

  public abstract void publish(LogRecord record);

  public abstract void flush();

  public abstract void close();

  public boolean isLoggable(LogRecord record) {
    return record != null && level.admits(record.getLevel()) && (filter == null || filter.isLoggable(record));
  }

  public Level getLevel() {
    return level;
  }

  public void setLevel(Level level) {
    this.level = level;
  }

  public Formatter getFormatter() {
    return formatter;
  }

  public void setFormatter(Formatter formatter) {
    this.formatter = formatter;
  }

  public Filter getFilter() {
    return filter;
  }

  public void setFilter(Filter filter) {
    this.filter = filter;
  }
}
