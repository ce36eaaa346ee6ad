package java.util.logging;

import java.io.Serializable;
import java.time.Instant;
import java.util.Objects;
import java.util.ResourceBundle;

/** One message for a log. */
public class LogRecord implements Serializable {

  private static long nextNumber;
  private Level level;
  private String message;
  private String loggerName;
  private String sourceClass;
  private String sourceMethod;
  private Object[] parameters;
  private Throwable thrown;
  private long millis = System.currentTimeMillis();
  private int nanosOfMilli;
  private long sequenceNumber = nextNumber++;
  private long threadId = Thread.currentThread().getId();
  private String bundleName;
  private transient ResourceBundle bundle;
  /** Reading the stack is slow, so it waits until a formatter asks. */
  private transient boolean seeksSource = true;

  public LogRecord(Level level, String message) {
    this.level = Objects.requireNonNull(level);
    this.message = message;
  }

  public Level getLevel() {
    return level;
  }

  public void setLevel(Level level) {
    this.level = Objects.requireNonNull(level);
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
    nanosOfMilli = 0;
  }

  public Instant getInstant() {
    return Instant.ofEpochMilli(millis).plusNanos(nanosOfMilli);
  }

  public void setInstant(Instant instant) {
    millis = instant.toEpochMilli();
    nanosOfMilli = instant.getNano() % 1000000;
  }

  private static boolean isLogging(String type) {
    return (
      type.equals(Logger.class.getName()) ||
      type.startsWith("evemaker.internal.SystemLoggers") ||
      type.startsWith("java.lang.System$Logger") ||
      type.startsWith("jdk.internal.logger.") ||
      type.startsWith("sun.util.logging.")
    );
  }

  /** The source is the first caller outside the logger. */
  private void findSource() {
    if (!seeksSource) return;
    seeksSource = false;
    boolean inLogger = false;
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      String type = frame.getClassName();
      inLogger |= isLogging(type);
      if (!inLogger || isLogging(type) || type.startsWith("java.lang.reflect.")) continue;
      sourceClass = type;
      sourceMethod = frame.getMethodName();
      return;
    }
  }

  public String getSourceClassName() {
    findSource();
    return sourceClass;
  }

  public void setSourceClassName(String name) {
    sourceClass = name;
    seeksSource = false;
  }

  public String getSourceMethodName() {
    findSource();
    return sourceMethod;
  }

  public void setSourceMethodName(String name) {
    sourceMethod = name;
    seeksSource = false;
  }

  public long getSequenceNumber() {
    return sequenceNumber;
  }

  public void setSequenceNumber(long number) {
    sequenceNumber = number;
  }

  public int getThreadID() {
    return (int) threadId;
  }

  public void setThreadID(int id) {
    threadId = id;
  }

  public long getLongThreadID() {
    return threadId;
  }

  public LogRecord setLongThreadID(long id) {
    threadId = id;
    return this;
  }

  public ResourceBundle getResourceBundle() {
    return bundle;
  }

  public void setResourceBundle(ResourceBundle bundle) {
    this.bundle = bundle;
  }

  public String getResourceBundleName() {
    return bundleName;
  }

  public void setResourceBundleName(String name) {
    bundleName = name;
  }
}
