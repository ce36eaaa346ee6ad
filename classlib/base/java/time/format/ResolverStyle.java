package java.time.format;

/** What parsing does with a day that its month lacks: refuses it, takes the last day, or counts on. */
public enum ResolverStyle {
  STRICT,
  SMART,
  LENIENT,
}
