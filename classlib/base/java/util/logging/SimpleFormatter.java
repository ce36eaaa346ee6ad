package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Date;

/** Writes a record's time and source on one line, and its level and message on the next. */
public class SimpleFormatter extends Formatter {

  private static final String KEY = "java.util.logging.SimpleFormatter.format";
  private static final String STANDARD = "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n";
  private final String pattern = chosenPattern();

  private static String chosenPattern() {
    String chosen = System.getProperty(KEY, LogManager.getLogManager().getProperty(KEY));
    try {
      if (chosen != null) String.format(chosen, new Date(), "", "", "", "", "");
    } catch (IllegalArgumentException unusable) {
      return STANDARD;
    }
    return chosen != null ? chosen : STANDARD;
  }

  public String format(LogRecord record) {
    StringWriter trace = new StringWriter();
    if (record.getThrown() != null) {
      try (PrintWriter out = new PrintWriter(trace)) {
        out.println();
        record.getThrown().printStackTrace(out);
      }
    }
    String source =
      record.getSourceClassName() == null
        ? record.getLoggerName()
        : record.getSourceClassName() +
          (record.getSourceMethodName() == null ? "" : " " + record.getSourceMethodName());
    return String.format(
      pattern,
      new Date(record.getMillis()),
      source,
      record.getLoggerName(),
      record.getLevel().getLocalizedName(),
      formatMessage(record),
      trace
    );
  }
}
