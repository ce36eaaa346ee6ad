package java.lang;

import evemaker.internal.reflect.CallStack;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;

/** What can be thrown. The VM makes its own exceptions without a constructor, so each field must start as zero. */
public class Throwable implements Serializable {

  private String message;
  private Throwable cause;
  private boolean causeIsSet;
  private transient Object backtrace;
  private StackTraceElement[] stackTrace;
  private Throwable[] suppressed;
  private boolean refusesSuppressed;
  private boolean refusesStackTrace;

  public Throwable() {
    fillInStackTrace();
  }

  public Throwable(String message) {
    this.message = message;
    fillInStackTrace();
  }

  public Throwable(String message, Throwable cause) {
    this(message, cause, true, true);
  }

  public Throwable(Throwable cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
    this.message = message;
    this.cause = cause;
    causeIsSet = true;
    refusesSuppressed = !enableSuppression;
    refusesStackTrace = !writableStackTrace;
    if (writableStackTrace) fillInStackTrace();
  }

  public String getMessage() {
    return message;
  }

  public String getLocalizedMessage() {
    return getMessage();
  }

  public Throwable getCause() {
    return cause;
  }

  public Throwable initCause(Throwable cause) {
    if (causeIsSet || this.cause != null) {
      throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
    }
    if (cause == this) throw new IllegalArgumentException("Self-causation not permitted", this);
    this.cause = cause;
    causeIsSet = true;
    return this;
  }

  public Throwable fillInStackTrace() {
    if (!refusesStackTrace) {
      backtrace = captureBacktrace();
      stackTrace = null;
    }
    return this;
  }

  public StackTraceElement[] getStackTrace() {
    if (stackTrace == null) {
      stackTrace = backtrace == null ? new StackTraceElement[0] : CallStack.elementsOf(backtrace, this);
    }
    return stackTrace.clone();
  }

  public void setStackTrace(StackTraceElement[] elements) {
    StackTraceElement[] copy = elements.clone();
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] == null) throw new NullPointerException("stackTrace[" + i + "]");
    }
    if (!refusesStackTrace) stackTrace = copy;
  }

  public final void addSuppressed(Throwable exception) {
    if (exception == this) throw new IllegalArgumentException("Self-suppression not permitted", exception);
    if (exception == null) throw new NullPointerException("Cannot suppress a null exception.");
    if (refusesSuppressed) return;
    Throwable[] earlier = getSuppressed();
    suppressed = new Throwable[earlier.length + 1];
    System.arraycopy(earlier, 0, suppressed, 0, earlier.length);
    suppressed[earlier.length] = exception;
  }

  public final Throwable[] getSuppressed() {
    return suppressed == null ? new Throwable[0] : suppressed.clone();
  }

  public void printStackTrace() {
    printStackTrace(System.err);
  }

  public void printStackTrace(PrintStream out) {
    out.print(StackTracePrinter.format(this));
  }

  public void printStackTrace(PrintWriter out) {
    for (String line : StackTracePrinter.lines(this)) out.println(line);
  }

  public String toString() {
    String detail = getLocalizedMessage();
    return detail == null ? getClass().getName() : getClass().getName() + ": " + detail;
  }

  private static native Object captureBacktrace();

  void replaceCause(Throwable cause) {
    this.cause = cause;
  }
}
