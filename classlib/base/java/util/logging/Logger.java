package java.util.logging;

import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Vector;
import java.util.function.Supplier;

/** A named log. Levels come from, and records go to, the loggers whose names are its prefixes. */
public class Logger {

  public static final String GLOBAL_LOGGER_NAME = "global";
  public static final Logger global = new Logger(GLOBAL_LOGGER_NAME);
  private final String name;
  private final List<Handler> handlers = new Vector<>();
  private Logger parent;
  private Level level;
  private Filter filter;
  private ResourceBundle bundle;
  private boolean useParentHandlers = true;

  public String getName() {
    return name;
  }

  public Logger getParent() {
    return parent;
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

  Logger(String name) {
    this.name = name;
  }

  protected Logger(String name, String bundleName) {
    this(name);
    useBundle(bundleName);
  }

  private Logger useBundle(String bundleName) {
    if (bundleName == null || bundleName.equals(getResourceBundleName())) return this;
    if (bundle != null) throw new IllegalArgumentException(getResourceBundleName() + " != " + bundleName);
    bundle = findBundle(bundleName);
    return this;
  }

  private static ResourceBundle findBundle(String bundleName) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return ResourceBundle.getBundle(
      bundleName,
      Locale.getDefault(),
      loader != null ? loader : ClassLoader.getSystemClassLoader()
    );
  }

  public static Logger getLogger(String name) {
    return LogManager.getLogManager().demandLogger(name);
  }

  public static Logger getLogger(String name, String bundleName) {
    return getLogger(name).useBundle(bundleName);
  }

  public static Logger getGlobal() {
    LogManager.getLogManager();
    return global;
  }

  public static Logger getAnonymousLogger() {
    Logger logger = new Logger(null);
    logger.parent = getLogger("");
    return logger;
  }

  public static Logger getAnonymousLogger(String bundleName) {
    return getAnonymousLogger().useBundle(bundleName);
  }

  public void setParent(Logger parent) {
    adopt(Objects.requireNonNull(parent));
  }

  /** A subclass may refuse {@code setParent}. */
  final void adopt(Logger parent) {
    this.parent = parent;
  }

  public ResourceBundle getResourceBundle() {
    return bundle;
  }

  public String getResourceBundleName() {
    return bundle == null ? null : bundle.getBaseBundleName();
  }

  public void setResourceBundle(ResourceBundle next) {
    String bundleName = next.getBaseBundleName();
    if (bundleName == null || bundleName.isEmpty()) throw new IllegalArgumentException(
      "resource bundle must have a name"
    );
    if (bundle != null && !bundleName.equals(getResourceBundleName())) throw new IllegalArgumentException(
      "can't replace resource bundle"
    );
    bundle = next;
  }

  private List<Handler> handlers() {
    LogManager.getLogManager().beforeUsingHandlers(this);
    return handlers;
  }

  public void addHandler(Handler handler) {
    handlers().add(Objects.requireNonNull(handler));
    if (handler.getClass() != ConsoleHandler.class) LogManager.getLogManager().closeHandlersAtExit();
  }

  public void removeHandler(Handler handler) {
    handlers().remove(handler);
  }

  public Handler[] getHandlers() {
    return handlers().toArray(new Handler[0]);
  }

  public boolean isLoggable(Level wanted) {
    for (Logger logger = this; logger != null; logger = logger.parent) if (
      logger.level != null
    ) return logger.level.admits(wanted);
    return Level.INFO.admits(wanted);
  }

  public void log(LogRecord record) {
    if (!isLoggable(record.getLevel()) || (filter != null && !filter.isLoggable(record))) return;
    for (Logger logger = this; logger != null; logger = logger.getUseParentHandlers() ? logger.getParent() : null) {
      for (Handler handler : logger.getHandlers()) handler.publish(record);
    }
  }

  private ResourceBundle inheritedBundle() {
    return bundle != null || parent == null ? bundle : parent.inheritedBundle();
  }

  private void emit(Level level, String message, Object[] parameters, Throwable thrown) {
    if (isLoggable(level)) log(record(level, inheritedBundle(), message, parameters, thrown));
  }

  private void emit(Level level, String type, String method, String message, Object[] parameters, Throwable thrown) {
    if (isLoggable(level)) logFrom(type, method, record(level, inheritedBundle(), message, parameters, thrown));
  }

  private void logFrom(String type, String method, LogRecord record) {
    record.setSourceClassName(type);
    record.setSourceMethodName(method);
    log(record);
  }

  private LogRecord record(Level level, ResourceBundle texts, String message, Object[] parameters, Throwable thrown) {
    LogRecord record = new LogRecord(level, message);
    record.setLoggerName(name);
    record.setParameters(parameters);
    record.setThrown(thrown);
    record.setResourceBundle(texts);
    record.setResourceBundleName(texts == null ? null : texts.getBaseBundleName());
    return record;
  }

  public void logp(Level level, String type, String method, Supplier<String> message) {
    if (isLoggable(level)) emit(level, type, method, message.get(), null, null);
  }

  public void logp(Level level, String type, String method, Throwable thrown, Supplier<String> message) {
    if (isLoggable(level)) emit(level, type, method, message.get(), null, thrown);
  }

  public void logrb(Level level, ResourceBundle texts, String message, Object... parameters) {
    if (isLoggable(level)) log(record(level, texts, message, parameters, null));
  }

  public void logrb(Level level, ResourceBundle texts, String message, Throwable thrown) {
    if (isLoggable(level)) log(record(level, texts, message, null, thrown));
  }

  public void logrb(
    Level level,
    String type,
    String method,
    ResourceBundle texts,
    String message,
    Object... parameters
  ) {
    if (isLoggable(level)) logFrom(type, method, record(level, texts, message, parameters, null));
  }

  public void logrb(Level level, String type, String method, ResourceBundle texts, String message, Throwable thrown) {
    if (isLoggable(level)) logFrom(type, method, record(level, texts, message, null, thrown));
  }

  private static ResourceBundle bundleOrNull(String bundleName) {
    try {
      return bundleName == null ? null : findBundle(bundleName);
    } catch (MissingResourceException absent) {
      return null;
    }
  }

  public void logrb(Level level, String type, String method, String bundleName, String message) {
    logrb(level, type, method, bundleName, message, (Object[]) null);
  }

  public void logrb(Level level, String type, String method, String bundleName, String message, Object parameter) {
    logrb(level, type, method, bundleName, message, new Object[] { parameter });
  }

  public void logrb(Level level, String type, String method, String bundleName, String message, Object[] parameters) {
    if (isLoggable(level)) logrb(level, type, method, bundleOrNull(bundleName), message, parameters);
  }

  public void logrb(Level level, String type, String method, String bundleName, String message, Throwable thrown) {
    if (isLoggable(level)) logrb(level, type, method, bundleOrNull(bundleName), message, thrown);
  }

  public void entering(String type, String method, Object parameter) {
    logp(Level.FINER, type, method, "ENTRY {0}", parameter);
  }

  public void entering(String type, String method, Object[] parameters) {
    StringBuilder message = new StringBuilder("ENTRY");
    for (int i = 0; parameters != null && i < parameters.length; i++) message.append(" {" + i + "}");
    logp(Level.FINER, type, method, message.toString(), parameters);
  }

  public void exiting(String type, String method, Object result) {
    logp(Level.FINER, type, method, "RETURN {0}", result);
  }
}
