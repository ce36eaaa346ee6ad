package java.util.regex;

/** Reports a fault in a regular expression. */
public class PatternSyntaxException extends IllegalArgumentException {

  private final String description;
  private final String pattern;
  private final int index;

  public PatternSyntaxException(String description, String pattern, int index) {
    this.description = description;
    this.pattern = pattern;
    this.index = index;
  }

  public String getDescription() {
    return description;
  }

  public String getPattern() {
    return pattern;
  }

  public int getIndex() {
    return index;
  }

  public String getMessage() {
    String newline = System.lineSeparator();
    String message = description + (index >= 0 ? " near index " + index : "") + newline + pattern;
    return index >= 0 && pattern != null && index < pattern.length()
      ? message + newline + " ".repeat(index) + "^"
      : message;
  }
}
