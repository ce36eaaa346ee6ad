package evemaker.internal;

import java.util.ResourceBundle;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Sends what is logged through {@link System.Logger} to java.util.logging. */
public final class SystemLoggers extends System.LoggerFinder {

  public System.Logger getLogger(String name, Module module) {
    Logger target = Logger.getLogger(name);
    return new System.Logger() {
      public String getName() {
        return name;
      }

      public boolean isLoggable(System.Logger.Level level) {
        return target.isLoggable(levelOf(level));
      }

      public void log(System.Logger.Level level, ResourceBundle bundle, String message, Throwable thrown) {
        target.logrb(levelOf(level), bundle, message, thrown);
      }

      public void log(System.Logger.Level level, ResourceBundle bundle, String format, Object... parameters) {
        target.logrb(levelOf(level), bundle, format, parameters);
      }
    };
  }

  private static Level levelOf(System.Logger.Level level) {
    return Level.parse(Integer.toString(level.getSeverity()));
  }
}
