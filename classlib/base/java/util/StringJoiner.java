package java.util;

/** Joins texts with a delimiter, between a prefix and a suffix. */
public final class StringJoiner {

  private final String delimiter;
  private final String prefix;
  private final String suffix;
  private StringBuilder body;
  private String emptyValue;

  public StringJoiner(CharSequence delimiter) {
    this(delimiter, "", "");
  }

  public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
    emptyValue = this.prefix + this.suffix;
  }

  public StringJoiner setEmptyValue(CharSequence text) {
    emptyValue = text.toString();
    return this;
  }

  public StringJoiner add(CharSequence text) {
    body = body == null ? new StringBuilder() : body.append(delimiter);
    body.append(text);
    return this;
  }

  public StringJoiner merge(StringJoiner other) {
    return other.body == null ? this : add(other.body.toString());
  }

  public int length() {
    return toString().length();
  }

  public String toString() {
    return body == null ? emptyValue : prefix + body + suffix;
  }
}
