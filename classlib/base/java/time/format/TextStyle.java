package java.time.format;

/** The lengths of a name. */
public enum TextStyle {
  FULL,
  FULL_STANDALONE,
  SHORT,
  SHORT_STANDALONE,
  NARROW,
  NARROW_STANDALONE,
}
