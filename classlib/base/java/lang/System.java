package java.lang;

import evemaker.internal.SystemLoggers;
import evemaker.internal.reflect.CallStack;
import java.io.BufferedInputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.channels.Channel;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import jdk.internal.logger.LocalizedLoggerWrapper;

/** The standard streams, the clock, properties and the environment. */
public final class System {

  public static final InputStream in = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
  public static final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true);
  public static final PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true);

  // Null until a program changes or lists them: reading one needs no table.
  private static Properties properties;

  private System() {}

  public static void setIn(InputStream stream) {
    setStream("in", stream);
  }

  public static void setOut(PrintStream stream) {
    setStream("out", stream);
  }

  public static void setErr(PrintStream stream) {
    setStream("err", stream);
  }

  public static native long currentTimeMillis();

  public static native long nanoTime();

  public static native void arraycopy(Object source, int from, Object target, int to, int count);

  public static native int identityHashCode(Object object);

  public static native String lineSeparator();

  public static Properties getProperties() {
    if (properties == null) {
      Properties initial = new Properties();
      String[] pairs = initialProperties();
      for (int i = 0; i < pairs.length; i += 2) initial.put(pairs[i], pairs[i + 1]);
      properties = initial;
    }
    return properties;
  }

  public static void setProperties(Properties replacement) {
    properties = replacement;
  }

  public static String getProperty(String key) {
    checkKey(key);
    return properties == null ? initialProperty(key) : properties.getProperty(key);
  }

  public static String getProperty(String key, String fallback) {
    String value = getProperty(key);
    return value == null ? fallback : value;
  }

  public static String setProperty(String key, String value) {
    checkKey(key);
    return (String) getProperties().setProperty(key, value);
  }

  public static String clearProperty(String key) {
    checkKey(key);
    return (String) getProperties().remove(key);
  }

  public static native String getenv(String name);

  public static Map<String, String> getenv() {
    Map<String, String> variables = new HashMap<>();
    String[] pairs = environment();
    for (int i = 0; i < pairs.length; i += 2) variables.put(pairs[i], pairs[i + 1]);
    return Collections.unmodifiableMap(variables);
  }

  public static void exit(int status) {
    Runtime.getRuntime().exit(status);
  }

  public static void gc() {
    Runtime.getRuntime().gc();
  }

  public static void runFinalization() {
    Runtime.getRuntime().runFinalization();
  }

  public static void runFinalizationOnExit(boolean run) {
    if (run) throw new UnsupportedOperationException("This VM runs no finalizers");
  }

  public static SecurityManager getSecurityManager() {
    return null;
  }

  public static void setSecurityManager(SecurityManager manager) {
    if (manager != null) throw new UnsupportedOperationException("This VM has no security manager");
  }

  public static void load(String path) {
    Runtime.getRuntime().load(path);
  }

  public static void loadLibrary(String name) {
    Runtime.getRuntime().loadLibrary(name);
  }

  public static String mapLibraryName(String name) {
    String os = initialProperty("os.name");
    if (os.startsWith("Windows")) return name.concat(".dll");
    return "lib".concat(name).concat(os.startsWith("Mac") ? ".dylib" : ".so");
  }

  public static Console console() {
    return Console.open();
  }

  /** Null: no channel is taken over from whatever started the program. */
  public static Channel inheritedChannel() throws IOException {
    return null;
  }

  public static Logger getLogger(String name) {
    return LoggerFinder.getLoggerFinder().getLogger(
      Objects.requireNonNull(name),
      CallStack.callerOf(System.class).getModule()
    );
  }

  public static Logger getLogger(String name, ResourceBundle bundle) {
    return LoggerFinder.getLoggerFinder().getLocalizedLogger(
      name,
      Objects.requireNonNull(bundle),
      CallStack.callerOf(System.class).getModule()
    );
  }

  /** Passes messages on to whichever logging library is there. */
  public interface Logger {
    enum Level {
      ALL(Integer.MIN_VALUE),
      TRACE(400),
      DEBUG(500),
      INFO(800),
      WARNING(900),
      ERROR(1000),
      OFF(Integer.MAX_VALUE);

      private final int severity;

      Level(int severity) {
        this.severity = severity;
      }

      public final String getName() {
        return name();
      }

      public final int getSeverity() {
        return severity;
      }
    }

    String getName();

    boolean isLoggable(Level level);

    void log(Level level, ResourceBundle bundle, String message, Throwable thrown);

    void log(Level level, ResourceBundle bundle, String format, Object... values);

    default void log(Level level, String message) {
      log(level, (ResourceBundle) null, message, (Object[]) null);
    }

    default void log(Level level, String message, Throwable thrown) {
      log(level, null, message, thrown);
    }

    default void log(Level level, String format, Object... values) {
      log(level, null, format, values);
    }

    default void log(Level level, Object value) {
      log(level, value::toString);
    }

    default void log(Level level, Supplier<String> message) {
      if (isLoggable(level)) log(level, (ResourceBundle) null, message.get(), (Object[]) null);
    }

    default void log(Level level, Supplier<String> message, Throwable thrown) {
      if (isLoggable(level)) log(level, null, message.get(), thrown);
    }
  }

  /** The service that makes loggers. */
  public abstract static class LoggerFinder {

    private static LoggerFinder chosen;

    protected LoggerFinder() {}

    public abstract Logger getLogger(String name, Module module);

    public Logger getLocalizedLogger(String name, ResourceBundle bundle, Module module) {
      return new LocalizedLoggerWrapper<>(getLogger(name, module), bundle);
    }

    public static LoggerFinder getLoggerFinder() {
      if (chosen == null) {
        Optional<LoggerFinder> own = ServiceLoader.load(LoggerFinder.class, null).findFirst();
        chosen = own.orElseGet(SystemLoggers::new);
      }
      return chosen;
    }
  }

  private static void checkKey(String key) {
    if (key == null) throw new NullPointerException("key can't be null");
    if (key.isEmpty()) throw new IllegalArgumentException("key can't be empty");
  }

  /** As -ea and -da say. */
  static native boolean assertsByOptions(String className);

  private static native String initialProperty(String key);

  private static native String[] initialProperties();

  private static native String[] environment();

  private static native void setStream(String field, Object stream);
}
