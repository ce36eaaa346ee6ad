package java.lang;

import java.util.ArrayList;
import java.util.List;

/** Lays out an exception with its causes and suppressed exceptions. */
final class StackTracePrinter {

  private final List<String> lines = new ArrayList<>();
  private final List<Throwable> printed = new ArrayList<>();

  private StackTracePrinter() {}

  static List<String> lines(Throwable exception) {
    StackTracePrinter printer = new StackTracePrinter();
    printer.add(exception, "", "", new StackTraceElement[0]);
    return printer.lines;
  }

  static String format(Throwable exception) {
    return String.join(System.lineSeparator(), lines(exception)) + System.lineSeparator();
  }

  private void add(Throwable exception, String indent, String caption, StackTraceElement[] enclosing) {
    for (Throwable earlier : printed) {
      if (earlier != exception) continue;
      lines.add(indent + caption + "[CIRCULAR REFERENCE: " + exception + "]");
      return;
    }
    printed.add(exception);
    lines.add(indent + caption + exception);
    StackTraceElement[] trace = exception.getStackTrace();
    int shared = sharedCallers(trace, enclosing);
    for (int i = 0; i < trace.length - shared; i++) lines.add(indent + "\tat " + trace[i]);
    if (shared > 0) lines.add(indent + "\t... " + shared + " more");
    for (Throwable suppressed : exception.getSuppressed()) add(suppressed, indent + "\t", "Suppressed: ", trace);
    if (exception.getCause() != null) add(exception.getCause(), indent, "Caused by: ", trace);
  }

  private static int sharedCallers(StackTraceElement[] a, StackTraceElement[] b) {
    int count = 0;
    while (count < Math.min(a.length, b.length) && a[a.length - 1 - count].equals(b[b.length - 1 - count])) count++;
    return count;
  }
}
