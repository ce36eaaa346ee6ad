package jdk.internal.logger;

import java.util.ResourceBundle;

/** The loggers of the JDK's own classes. The JDK's have a console of their own, which brings most of java.time. */
public final class LazyLoggers {

  private static final boolean IS_CONFIGURED =
    System.getProperty("java.util.logging.config.file") != null ||
    System.getProperty("java.util.logging.config.class") != null;

  private LazyLoggers() {}

  public static System.Logger getLogger(String name, Module module) {
    return System.LoggerFinder.getLoggerFinder().getLogger(name, module);
  }

  /** It does not start java.util.logging merely to learn that details are unwanted: the program may yet choose a manager. */
  public static System.Logger getLazyLogger(String name, Module module) {
    return new System.Logger() {
      public String getName() {
        return name;
      }

      public boolean isLoggable(Level level) {
        return (
          (IS_CONFIGURED || level.getSeverity() >= Level.INFO.getSeverity()) &&
          getLogger(name, module).isLoggable(level)
        );
      }

      public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
        if (isLoggable(level)) getLogger(name, module).log(level, bundle, message, thrown);
      }

      public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
        if (isLoggable(level)) getLogger(name, module).log(level, bundle, format, parameters);
      }
    };
  }
}
