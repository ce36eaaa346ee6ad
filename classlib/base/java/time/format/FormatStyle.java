package java.time.format;

/** The lengths of a localised date or time. */
public enum FormatStyle {
  FULL,
  LONG,
  MEDIUM,
  SHORT,
}
