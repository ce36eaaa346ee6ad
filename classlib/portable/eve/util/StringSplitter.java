package eve.util;

/** Steps through the parts of a text, being each part in turn. */
public class StringSplitter extends SubString {

  public char separator;
  public boolean ignoreSeparatorInQuotes;
  /** The index at which the whole text ends. */
  public int max;

  public StringSplitter(char separator, boolean ignoreSeparatorInQuotes) {
    this.separator = separator;
    this.ignoreSeparatorInQuotes = ignoreSeparatorInQuotes;
  }

  public Object getNew() {
    return new StringSplitter(separator, ignoreSeparatorInQuotes);
  }

  public boolean getFirst(char[] chars, int start, int length) {
    data = chars;
    max = start + length;
    return takePart(start);
  }

  public boolean getNext() {
    return data != null && start + length < max && takePart(start + length + 1);
  }

  private boolean takePart(int from) {
    int end = from;
    for (boolean quoted = false; end < max && (quoted || data[end] != separator); end++) {
      if (ignoreSeparatorInQuotes && data[end] == '"') quoted = !quoted;
    }
    set(data, from, end - from);
    return true;
  }
}
