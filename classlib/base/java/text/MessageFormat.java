package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;

/** Fills the numbered places of a message. */
public class MessageFormat extends Format {

  private Locale locale;
  private String pattern;
  /** The text before each place, and after the last. */
  private List<String> literals;
  private List<Integer> indexes;
  private List<Format> formats;

  public MessageFormat(String pattern) {
    this(pattern, Locale.getDefault(Locale.Category.FORMAT));
  }

  public MessageFormat(String pattern, Locale locale) {
    this.locale = locale;
    applyPattern(pattern);
  }

  public static String format(String pattern, Object... arguments) {
    return new MessageFormat(pattern).format((Object) arguments);
  }

  public Locale getLocale() {
    return locale;
  }

  public void setLocale(Locale locale) {
    this.locale = locale;
  }

  public String toPattern() {
    return pattern;
  }

  public void applyPattern(String pattern) {
    this.pattern = pattern;
    literals = new ArrayList<>();
    indexes = new ArrayList<>();
    formats = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      if (c == '\'' && !pattern.startsWith("'", at + 1)) {
        quoted = !quoted;
      } else if (c == '{' && !quoted) {
        literals.add(literal.toString());
        literal.setLength(0);
        int close = closingBrace(at);
        addPlace(pattern.substring(at + 1, close).split(",", 3));
        at = close;
      } else {
        if (c == '\'') at++;
        literal.append(c);
      }
    }
    literals.add(literal.toString());
  }

  private int closingBrace(int at) {
    boolean quoted = false;
    for (int depth = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      if (c == '\'') quoted = !quoted;
      if (c == '{' && !quoted) depth++;
      if (c == '}' && !quoted && --depth == 0) return at;
    }
    throw new IllegalArgumentException("Unmatched braces in the pattern.");
  }

  private void addPlace(String[] parts) {
    try {
      indexes.add(Integer.parseUnsignedInt(parts[0]));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("can't parse argument number: " + parts[0], e);
    }
    formats.add(parts.length < 2 ? null : formatOf(parts[1].trim().toLowerCase(), parts.length < 3 ? "" : parts[2]));
  }

  private Format formatOf(String type, String style) {
    String keyword = style.trim().toLowerCase();
    if (type.equals("choice")) return new ChoiceFormat(style);
    if (type.equals("number")) {
      if (keyword.isEmpty()) return NumberFormat.getInstance(locale);
      if (keyword.equals("integer")) return NumberFormat.getIntegerInstance(locale);
      if (keyword.equals("percent")) return NumberFormat.getPercentInstance(locale);
      return keyword.equals("currency")
        ? NumberFormat.getCurrencyInstance(locale)
        : new DecimalFormat(style, new DecimalFormatSymbols(locale));
    }
    if (!type.equals("date") && !type.equals("time")) {
      throw new IllegalArgumentException("unknown format type: " + type);
    }
    int length = keyword.isEmpty()
      ? DateFormat.DEFAULT
      : Arrays.asList("full", "long", "medium", "short").indexOf(keyword);
    if (length < 0) return new SimpleDateFormat(style, locale);
    return type.equals("date")
      ? DateFormat.getDateInstance(length, locale)
      : DateFormat.getTimeInstance(length, locale);
  }

  public Format[] getFormats() {
    return formats.toArray(new Format[0]);
  }

  public void setFormat(int place, Format format) {
    formats.set(place, format);
  }

  public void setFormats(Format[] replacements) {
    for (int i = 0; i < replacements.length && i < formats.size(); i++) setFormat(i, replacements[i]);
  }

  public void setFormatByArgumentIndex(int index, Format format) {
    for (int i = 0; i < formats.size(); i++) {
      if (indexes.get(i) == index) setFormat(i, format);
    }
  }

  public final StringBuffer format(Object arguments, StringBuffer out, FieldPosition position) {
    return format((Object[]) arguments, out, position);
  }

  public final StringBuffer format(Object[] arguments, StringBuffer out, FieldPosition position) {
    for (int i = 0; i < indexes.size(); i++) out
      .append(literals.get(i))
      .append(fill(indexes.get(i), formats.get(i), arguments));
    return out.append(literals.getLast());
  }

  private String fill(int index, Format format, Object[] arguments) {
    if (arguments == null || index >= arguments.length) return "{" + index + "}";
    Object value = arguments[index];
    if (format == null && value instanceof Number) format = NumberFormat.getInstance(locale);
    if (format == null && value instanceof Date) {
      format = DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale);
    }
    if (format == null || value == null) return String.valueOf(value);
    String text = format.format(value);
    return format instanceof ChoiceFormat && text.contains("{")
      ? new MessageFormat(text, locale).format((Object) arguments)
      : text;
  }

  public Object[] parse(String text) throws ParseException {
    return (Object[]) parseOrThrow(text, "MessageFormat parse error!");
  }

  public Object parseObject(String text, ParsePosition position) {
    return parse(text, position);
  }

  public Object[] parse(String text, ParsePosition position) {
    Object[] values = new Object[indexes.isEmpty() ? 0 : Collections.max(indexes) + 1];
    int at = position.getIndex();
    for (int i = 0; text.startsWith(literals.get(i), at); i++) {
      at += literals.get(i).length();
      if (i == indexes.size()) {
        position.setIndex(at);
        return values;
      }
      String following = literals.get(i + 1);
      ParsePosition end = new ParsePosition(
        formats.get(i) != null ? at : following.isEmpty() ? text.length() : text.indexOf(following, at)
      );
      if (end.getIndex() < 0) break;
      values[indexes.get(i)] =
        formats.get(i) == null ? text.substring(at, end.getIndex()) : formats.get(i).parseObject(text, end);
      if (end.getErrorIndex() >= 0) break;
      at = end.getIndex();
    }
    position.setErrorIndex(at);
    return null;
  }

  public Object clone() {
    MessageFormat copy = (MessageFormat) super.clone();
    copy.formats = new ArrayList<>(formats);
    return copy;
  }
}
