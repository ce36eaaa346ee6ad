package java.time.format;

import evemaker.internal.PatternPart;
import evemaker.internal.Zoned;
import evemaker.internal.time.TimeText;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The fields read from a text, and the date and time that they add up to. */
final class ParsedFields implements TemporalAccessor, Zoned {

  int position;
  private final Map<ChronoField, Long> values = new EnumMap<>(ChronoField.class);
  private final String text;
  private final Locale locale;
  private ZoneId zone;
  private TemporalAccessor resolved;

  ParsedFields(String text, Locale locale, ZoneId zone) {
    this.text = text;
    this.locale = locale;
    this.zone = zone;
  }

  private String take(String syntax) {
    Matcher matcher = Pattern.compile(syntax).matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) return null;
    position = matcher.end();
    return matcher.group();
  }

  private boolean store(ChronoField field, String syntax, ToLongFunction<String> parser) {
    String token = take(syntax);
    if (token != null) values.put(field, parser.applyAsLong(token));
    return token != null;
  }

  boolean read(PatternPart part) {
    int count = part.text.length();
    switch (part.letter) {
      case 0:
        return take(Pattern.quote(part.text)) != null;
      case 'f':
        store(ChronoField.NANO_OF_SECOND, "\\.\\d{1,9}", token -> TimeText.nanosOf(token.substring(1)));
        return true;
      case 'S':
        return store(ChronoField.NANO_OF_SECOND, "\\d{" + count + "}", TimeText::nanosOf);
      case 'Q':
        return take("Q?0?[1-4]") != null;
      case 'I':
      case 'V':
      case 'z':
        String name = take(part.letter == 'I' ? "\\[[^]]+]" : "[\\w/+:-]+");
        if (name != null) zone = ZoneId.of(name.replace("[", "").replace("]", ""));
        return name != null || part.letter == 'I';
      case 'X':
      case 'x':
      case 'Z':
      case 'R':
        return store(ChronoField.OFFSET_SECONDS, "Z|GMT|[+-]\\d\\d(:?\\d\\d){0,2}", token ->
          token.equals("GMT") ? 0 : ZoneOffset.of(token).getTotalSeconds()
        );
      default:
        return readField(part, count);
    }
  }

  private boolean readField(PatternPart part, int count) {
    ChronoField field = PatternFields.fieldOf(part);
    if (field == null) throw new DateTimeException("Parsing the letter " + part.letter + " is not implemented");
    String[] names = PatternFields.namesOf(part, locale);
    if (names != null) {
      String syntax = Arrays.stream(names)
        .filter(Objects::nonNull)
        .map(Pattern::quote)
        .collect(Collectors.joining("|"));
      return store(field, syntax, Arrays.asList(names)::indexOf);
    }
    boolean year = PatternFields.isYear(part);
    String syntax = count == 1 ? "\\d{1,18}" : year && count > 2 ? "[+-]\\d{4,9}|\\d{4}" : "\\d{" + count + "}";
    return store(
      year ? ChronoField.YEAR : field,
      syntax,
      token -> Long.parseLong(token) + (year && count == 2 ? 2000 : 0)
    );
  }

  private int value(ChronoField field) {
    return field.checkValidIntValue(values.get(field));
  }

  private LocalDate date(ResolverStyle style) {
    if (!values.containsKey(ChronoField.YEAR)) return null;
    if (values.containsKey(ChronoField.DAY_OF_YEAR)) {
      return LocalDate.ofYearDay(value(ChronoField.YEAR), value(ChronoField.DAY_OF_YEAR));
    }
    if (!values.containsKey(ChronoField.MONTH_OF_YEAR) || !values.containsKey(ChronoField.DAY_OF_MONTH)) return null;
    if (style == ResolverStyle.LENIENT) {
      return LocalDate.of(value(ChronoField.YEAR), 1, 1)
        .plusMonths(values.get(ChronoField.MONTH_OF_YEAR) - 1)
        .plusDays(values.get(ChronoField.DAY_OF_MONTH) - 1);
    }
    YearMonth month = YearMonth.of(value(ChronoField.YEAR), value(ChronoField.MONTH_OF_YEAR));
    int day = value(ChronoField.DAY_OF_MONTH);
    return month.atDay(style == ResolverStyle.STRICT ? day : Math.min(day, month.lengthOfMonth()));
  }

  private LocalTime time() {
    LocalTime time = null;
    for (ChronoField field : values.keySet()) {
      if (field.isTimeBased()) time = (time == null ? LocalTime.MIN : time).with(field, values.get(field));
    }
    return time;
  }

  void resolve(ResolverStyle style) {
    LocalDate date = date(style);
    LocalTime time = time();
    resolved = date == null ? time : time == null ? date : date.atTime(time);
    if (date == null || time == null) return;
    if (values.containsKey(ChronoField.OFFSET_SECONDS)) {
      resolved = date.atTime(time).atOffset(ZoneOffset.ofTotalSeconds(value(ChronoField.OFFSET_SECONDS)));
    } else if (zone != null) {
      resolved = date.atTime(time).atZone(zone);
    }
  }

  public ZoneId getZone() {
    return zone;
  }

  public boolean isSupported(TemporalField field) {
    return values.containsKey(field) || (resolved != null && resolved.isSupported(field));
  }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return resolved != null && resolved.isSupported(field) ? resolved.getLong(field) : values.get(field);
  }

  public String toString() {
    return resolved == null ? values + ",ISO" : "{},ISO resolved to " + resolved;
  }
}
