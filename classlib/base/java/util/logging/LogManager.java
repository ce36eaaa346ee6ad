package java.util.logging;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Keeps the named loggers in a tree, and configures them from properties. */
public class LogManager {

  public static final String LOGGING_MXBEAN_NAME = "java.util.logging:type=Logging";
  private static LogManager chosen;
  private final Map<String, Logger> loggers = new HashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Map<String, String> settings = new HashMap<>();
  private Logger root;
  /** The root's handlers are made when first needed, so that a program can still redirect standard error. */
  private boolean owesRootHandlers;
  private boolean closesAtExit;

  protected LogManager() {}

  public static synchronized LogManager getLogManager() {
    if (chosen != null) return chosen;
    String name = System.getProperty("java.util.logging.manager");
    LogManager own = name == null ? null : instanceOf(name, LogManager.class, "Could not load Logmanager");
    // Its constructor may have asked for a logger.
    if (chosen == null || own != null) {
      chosen = own != null ? own : new LogManager();
      chosen.start();
    }
    return chosen;
  }

  private void start() {
    root = new Logger("");
    try {
      readConfiguration();
    } catch (IOException e) {
      // Java too goes on without a configuration.
    }
    addLogger(root);
    if (root.getLevel() == null) root.setLevel(Level.INFO);
    addLogger(Logger.global);
  }

  private static <T> T instanceOf(String name, Class<T> kind, String complaint) {
    try {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      return kind.cast(
        Class.forName(name, true, loader != null ? loader : ClassLoader.getSystemClassLoader()).newInstance()
      );
    } catch (Exception e) {
      if (complaint != null) System.err.println(complaint + " \"" + name + "\"" + System.lineSeparator() + e);
      return null;
    }
  }

  @Deprecated
  public static LoggingMXBean getLoggingMXBean() {
    return Logging.getInstance();
  }

  public synchronized Logger getLogger(String name) {
    return loggers.get(Objects.requireNonNull(name));
  }

  public synchronized Enumeration<String> getLoggerNames() {
    return Collections.enumeration(new ArrayList<>(loggers.keySet()));
  }

  Logger demandLogger(String name) {
    Logger logger = getLogger(name);
    if (logger != null) return logger;
    logger = new Logger(name);
    return addLogger(logger) || getLogger(name) == null ? logger : getLogger(name);
  }

  public synchronized boolean addLogger(Logger logger) {
    String name = Objects.requireNonNull(logger.getName());
    if (loggers.putIfAbsent(name, logger) != null) return false;
    if (logger.getLevel() == null) configureLevel(logger);
    if (name.isEmpty()) {
      addHandlers(logger, ".handlers");
      return true;
    }
    addHandlers(logger, name + ".handlers");
    if (!getBooleanProperty(name + ".useParentHandlers", true)) logger.setUseParentHandlers(false);
    Logger parent = nearestAbove(name);
    if (parent != null) logger.adopt(parent);
    String prefix = name + ".";
    for (Logger other : loggers.values()) {
      if (other.getName().startsWith(prefix) && nearestAbove(other.getName()) == logger) other.adopt(logger);
    }
    return true;
  }

  /** A name that the configuration mentions gets a logger as soon as one below it does. */
  private Logger nearestAbove(String name) {
    for (int end = name.lastIndexOf('.'); end > 0; end = name.lastIndexOf('.', end - 1)) {
      String above = name.substring(0, end);
      if (loggers.containsKey(above)) return loggers.get(above);
      if (getProperty(above + ".level") != null || getProperty(above + ".handlers") != null) return demandLogger(above);
    }
    return loggers.get("");
  }

  private void configureLevel(Logger logger) {
    Level level = getLevelProperty(logger.getName() + ".level", null);
    if (level != null) logger.setLevel(level);
  }

  /** Not by a pattern, whose engine would take longer to load than all the rest. */
  private static List<String> words(String list) {
    List<String> words = new ArrayList<>();
    for (
      StringTokenizer tokens = new StringTokenizer(list == null ? "" : list, " ,\t");
      tokens.hasMoreTokens();

    ) words.add(tokens.nextToken());
    return words;
  }

  private void addHandlers(Logger logger, String key) {
    for (String name : words(getProperty(key))) {
      Handler handler = name.equals(ConsoleHandler.class.getName())
        ? new ConsoleHandler()
        : instanceOf(name, Handler.class, "Can't load log handler");
      if (handler == null) continue;
      handler.setLevel(getLevelProperty(name + ".level", handler.getLevel()));
      logger.addHandler(handler);
    }
  }

  void beforeUsingHandlers(Logger logger) {
    if (logger != root || !owesRootHandlers) return;
    owesRootHandlers = false;
    addHandlers(root, "handlers");
  }

  synchronized void closeHandlersAtExit() {
    if (closesAtExit) return;
    closesAtExit = true;
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this::reset, "Logging-Cleaner"));
    } catch (IllegalStateException alreadyEnding) {
      // Then the handler stays open, as in Java.
    }
  }

  public synchronized void reset() {
    settings = new HashMap<>();
    owesRootHandlers = false;
    for (Logger logger : new ArrayList<>(loggers.values())) {
      removeHandlers(logger);
      logger.setLevel(logger.getName().isEmpty() ? Level.INFO : null);
    }
  }

  private static void removeHandlers(Logger logger) {
    for (Handler handler : logger.getHandlers()) {
      logger.removeHandler(handler);
      try {
        handler.close();
      } catch (RuntimeException e) {
        // The others must still be closed.
      }
    }
  }

  private static Map<String, String> settingsIn(InputStream in) throws IOException {
    Properties read = new Properties();
    try {
      read.load(in);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    return new HashMap<>((Map) read);
  }

  /** Those of the file that the system property names, or else what a JDK's own file says. */
  private static Map<String, String> startingSettings() throws IOException {
    String file = System.getProperty("java.util.logging.config.file");
    if (file != null) {
      try (InputStream in = new FileInputStream(file)) {
        return settingsIn(in);
      }
    }
    Map<String, String> standard = new HashMap<>();
    standard.put("handlers", ConsoleHandler.class.getName());
    standard.put(".level", "INFO");
    standard.put("java.util.logging.ConsoleHandler.level", "INFO");
    standard.put("java.util.logging.FileHandler.limit", "50000");
    return standard;
  }

  public void readConfiguration() throws IOException {
    String name = System.getProperty("java.util.logging.config.class");
    if (name != null && instanceOf(name, Object.class, "Logging configuration class failed:") != null) return;
    Map<String, String> next = startingSettings();
    // A subclass may have its own state to reset only once it has started.
    if (!loggers.isEmpty()) reset();
    configure(next);
  }

  public void readConfiguration(InputStream in) throws IOException {
    Map<String, String> next = settingsIn(in);
    reset();
    configure(next);
  }

  private synchronized void configure(Map<String, String> next) {
    settings = next;
    for (String name : words(getProperty("config"))) instanceOf(name, Object.class, "Can't load config class");
    for (Logger logger : new ArrayList<>(loggers.values())) configureLevel(logger);
    owesRootHandlers = true;
    for (Runnable listener : new ArrayList<>(listeners)) listener.run();
  }

  public void updateConfiguration(Function<String, BiFunction<String, String, String>> merge) throws IOException {
    update(startingSettings(), merge);
  }

  public void updateConfiguration(InputStream in, Function<String, BiFunction<String, String, String>> merge)
    throws IOException {
    update(settingsIn(in), merge);
  }

  private synchronized void update(
    Map<String, String> next,
    Function<String, BiFunction<String, String, String>> merge
  ) {
    Map<String, String> old = settings;
    Set<String> keys = new TreeSet<>(old.keySet());
    keys.addAll(next.keySet());
    for (String key : merge == null ? Collections.<String>emptySet() : keys)
      next.compute(key, (same, value) -> merge.apply(key).apply(old.get(key), value));
    settings = next;
    for (String key : keys) {
      int dot = key.lastIndexOf('.');
      Logger logger = loggers.get(key.substring(0, Math.max(dot, 0)));
      if (logger == null || Objects.equals(old.get(key), next.get(key))) continue;
      String setting = key.substring(dot + 1);
      if (setting.equals("level")) configureLevel(logger);
      if (setting.equals("useParentHandlers")) logger.setUseParentHandlers(getBooleanProperty(key, true));
      if (!setting.equals("handlers") || (logger == root && owesRootHandlers)) continue;
      removeHandlers(logger);
      addHandlers(logger, key);
    }
    for (Runnable listener : new ArrayList<>(listeners)) listener.run();
  }

  public synchronized LogManager addConfigurationListener(Runnable listener) {
    if (!listeners.contains(Objects.requireNonNull(listener))) listeners.add(listener);
    return this;
  }

  public synchronized void removeConfigurationListener(Runnable listener) {
    listeners.remove(Objects.requireNonNull(listener));
  }

  /** Always allowed, since there is no security manager. */
  public void checkAccess() {}

  public String getProperty(String key) {
    return settings.get(key);
  }

  // The JDK's handlers also call these.
  void checkPermission() {
    checkAccess();
  }

  String getStringProperty(String key, String fallback) {
    String value = getProperty(key);
    return value == null ? fallback : value.trim();
  }

  int getIntProperty(String key, int fallback) {
    return (int) getLongProperty(key, fallback);
  }

  long getLongProperty(String key, long fallback) {
    try {
      return Long.parseLong(getStringProperty(key, ""));
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  boolean getBooleanProperty(String key, boolean fallback) {
    String value = getStringProperty(key, "");
    return fallback
      ? !value.equalsIgnoreCase("false") && !value.equals("0")
      : value.equalsIgnoreCase("true") || value.equals("1");
  }

  Level getLevelProperty(String key, Level fallback) {
    try {
      return getProperty(key) == null ? fallback : Level.parse(getStringProperty(key, ""));
    } catch (IllegalArgumentException e) {
      return fallback;
    }
  }

  private <T> T getInstanceProperty(String key, Class<T> kind, T fallback) {
    T made = getProperty(key) == null ? null : instanceOf(getStringProperty(key, ""), kind, null);
    return made != null ? made : fallback;
  }

  Filter getFilterProperty(String key, Filter fallback) {
    return getInstanceProperty(key, Filter.class, fallback);
  }

  Formatter getFormatterProperty(String key, Formatter fallback) {
    return getInstanceProperty(key, Formatter.class, fallback);
  }
}
