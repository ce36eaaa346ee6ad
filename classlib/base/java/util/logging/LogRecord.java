package java.util.logging;

import java.io.Serializable;
import java.time.Instant;
import java.util.Objects;

/** One message for a log. */
public class LogRecord implements Serializable {

  private Level level;
  private String message;
  private String loggerName;
  private String sourceClass;
  private String sourceMethod;
  private Object[] parameters;
  private Throwable thrown;
  private long millis = System.currentTimeMillis();

  public LogRecord(Level level, String message) {
    this.level = Objects.requireNonNull(level);
    this.message = message;
  }

  public Instant getInstant() {
    return Instant.ofEpochMilli(millis);
  }

  public Level getLevel() {
    return level;
  }

  public void setLevel(Level level) {
    this.level = level;
  }

  public String getMessage() {
    return message;
  }

  public void setMessage(String message) {
    this.message = message;
  }

  public String getLoggerName() {
    return loggerName;
  }

  public void setLoggerName(String loggerName) {
    this.loggerName = loggerName;
  }

  public String getSourceClassName() {
    return sourceClass;
  }

  public void setSourceClassName(String sourceClass) {
    this.sourceClass = sourceClass;
  }

  public String getSourceMethodName() {
    return sourceMethod;
  }

  public void setSourceMethodName(String sourceMethod) {
    this.sourceMethod = sourceMethod;
  }

  public Object[] getParameters() {
    return parameters;
  }

  public void setParameters(Object[] parameters) {
    this.parameters = parameters;
  }

  public Throwable getThrown() {
    return thrown;
  }

  public void setThrown(Throwable thrown) {
    this.thrown = thrown;
  }

  public long getMillis() {
    return millis;
  }

  public void setMillis(long millis) {
    this.millis = millis;
  }
}
