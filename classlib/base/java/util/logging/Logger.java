package java.util.logging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** A named log. Levels come from, and records go to, the loggers whose names are its prefixes. */
public class Logger {

  public static final String GLOBAL_LOGGER_NAME = "global";
  private static final Map<String, Logger> NAMED = new HashMap<>();
  private final String name;
  private final List<Handler> handlers = new CopyOnWriteArrayList<>();
  private Logger parent;
  private Level level;
  private Filter filter;
  private boolean useParentHandlers = true;

  private Logger(String name, Logger parent) {
    this.name = name;
    this.parent = parent;
  }

  public static synchronized Logger getLogger(String name) {
    Logger logger = NAMED.get(name);
    if (logger != null) return logger;
    logger = new Logger(name, name.isEmpty() ? null : getLogger(name.substring(0, Math.max(0, name.lastIndexOf('.')))));
    if (name.isEmpty()) {
      logger.setLevel(Level.INFO);
      logger.addHandler(new ConsoleHandler());
    }
    NAMED.put(name, logger);
    return logger;
  }

  public static Logger getGlobal() {
    return getLogger(GLOBAL_LOGGER_NAME);
  }

  public static Logger getAnonymousLogger() {
    return new Logger(null, getLogger(""));
  }

  public String getName() {
    return name;
  }

  public Logger getParent() {
    return parent;
  }

  public void setParent(Logger parent) {
    this.parent = parent;
  }

  public Level getLevel() {
    return level;
  }

  public void setLevel(Level level) {
    this.level = level;
  }

  public Filter getFilter() {
    return filter;
  }

  public void setFilter(Filter filter) {
    this.filter = filter;
  }

  public boolean getUseParentHandlers() {
    return useParentHandlers;
  }

  public void setUseParentHandlers(boolean useParentHandlers) {
    this.useParentHandlers = useParentHandlers;
  }

  public void addHandler(Handler handler) {
    handlers.add(Objects.requireNonNull(handler));
  }

  public void removeHandler(Handler handler) {
    handlers.remove(handler);
  }

  public Handler[] getHandlers() {
    return handlers.toArray(new Handler[0]);
  }

  public boolean isLoggable(Level wanted) {
    return level != null
      ? level.admits(wanted)
      : parent != null
        ? parent.isLoggable(wanted)
        : Level.INFO.admits(wanted);
  }

  public void log(LogRecord record) {
    if (!isLoggable(record.getLevel()) || (filter != null && !filter.isLoggable(record))) return;
    for (Logger logger = this; logger != null; logger = logger.useParentHandlers ? logger.parent : null) {
      for (Handler handler : logger.handlers) handler.publish(record);
    }
  }

  private void emit(Level level, String message, Object[] parameters, Throwable thrown) {
    if (!isLoggable(level)) return;
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getClassName().equals(Logger.class.getName())) continue;
      emit(level, frame.getClassName(), frame.getMethodName(), message, parameters, thrown);
      return;
    }
    emit(level, null, null, message, parameters, thrown);
  }

  private void emit(Level level, String type, String method, String message, Object[] parameters, Throwable thrown) {
    LogRecord record = new LogRecord(level, message);
    record.setLoggerName(name);
    record.setSourceClassName(type);
    record.setSourceMethodName(method);
    record.setParameters(parameters);
    record.setThrown(thrown);
    log(record);
  }

  public void log(Level level, String message) {
    emit(level, message, null, null);
  }

  public void logp(Level level, String type, String method, String message) {
    emit(level, type, method, message, null, null);
  }

  public void log(Level level, String message, Object parameter) {
    emit(level, message, new Object[] { parameter }, null);
  }

  public void logp(Level level, String type, String method, String message, Object parameter) {
    emit(level, type, method, message, new Object[] { parameter }, null);
  }

  public void log(Level level, String message, Object[] parameters) {
    emit(level, message, parameters, null);
  }

  public void logp(Level level, String type, String method, String message, Object[] parameters) {
    emit(level, type, method, message, parameters, null);
  }

  public void log(Level level, String message, Throwable thrown) {
    emit(level, message, null, thrown);
  }

  public void logp(Level level, String type, String method, String message, Throwable thrown) {
    emit(level, type, method, message, null, thrown);
  }

  public void log(Level level, Supplier<String> message) {
    log(level, (Throwable) null, message);
  }

  public void log(Level level, Throwable thrown, Supplier<String> message) {
    if (isLoggable(level)) log(level, message.get(), thrown);
  }

  public void severe(String message) {
    log(Level.SEVERE, message);
  }

  public void severe(Supplier<String> message) {
    log(Level.SEVERE, message);
  }

  public void warning(String message) {
    log(Level.WARNING, message);
  }

  public void warning(Supplier<String> message) {
    log(Level.WARNING, message);
  }

  public void info(String message) {
    log(Level.INFO, message);
  }

  public void info(Supplier<String> message) {
    log(Level.INFO, message);
  }

  public void config(String message) {
    log(Level.CONFIG, message);
  }

  public void config(Supplier<String> message) {
    log(Level.CONFIG, message);
  }

  public void fine(String message) {
    log(Level.FINE, message);
  }

  public void fine(Supplier<String> message) {
    log(Level.FINE, message);
  }

  public void finer(String message) {
    log(Level.FINER, message);
  }

  public void finer(Supplier<String> message) {
    log(Level.FINER, message);
  }

  public void finest(String message) {
    log(Level.FINEST, message);
  }

  public void finest(Supplier<String> message) {
    log(Level.FINEST, message);
  }

  public void entering(String type, String method) {
    logp(Level.FINER, type, method, "ENTRY");
  }

  public void exiting(String type, String method) {
    logp(Level.FINER, type, method, "RETURN");
  }

  public void throwing(String type, String method, Throwable thrown) {
    logp(Level.FINER, type, method, "THROW", thrown);
  }
}
