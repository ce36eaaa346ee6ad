package java.time.format;

import evemaker.internal.PatternPart;
import evemaker.internal.host.LocaleData;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Turns dates and times into text and back, by a pattern. */
public final class DateTimeFormatter {

  // The ISO forms use letters that ofPattern refuses: f for any fraction, I for a zone in brackets, R for GMT.
  private static final String DATE = "uuuu-MM-dd";
  private static final String TIME = "HH:mm[:ssf]";
  public static final DateTimeFormatter ISO_LOCAL_DATE = iso(DATE);
  public static final DateTimeFormatter ISO_DATE = iso(DATE + "[XXX]");
  public static final DateTimeFormatter ISO_OFFSET_DATE = iso(DATE + "XXX");
  public static final DateTimeFormatter ISO_OFFSET_TIME = iso(TIME + "XXX");
  public static final DateTimeFormatter ISO_LOCAL_TIME = iso(TIME);
  public static final DateTimeFormatter ISO_TIME = iso(TIME + "[XXX]");
  public static final DateTimeFormatter ISO_LOCAL_DATE_TIME = iso(DATE + "'T'" + TIME);
  public static final DateTimeFormatter ISO_OFFSET_DATE_TIME = iso(DATE + "'T'" + TIME + "XXX");
  public static final DateTimeFormatter ISO_ZONED_DATE_TIME = iso(DATE + "'T'" + TIME + "XXXI");
  public static final DateTimeFormatter ISO_DATE_TIME = iso(DATE + "'T'" + TIME + "[XXXI]");
  public static final DateTimeFormatter ISO_INSTANT = iso(DATE + "'T'HH:mm:ssfXXX");
  public static final DateTimeFormatter ISO_ORDINAL_DATE = iso("uuuu-DDD");
  public static final DateTimeFormatter BASIC_ISO_DATE = iso("uuuuMMdd[XX]");
  public static final DateTimeFormatter RFC_1123_DATE_TIME = iso("[EEE, ]d MMM uuuu HH:mm[:ss] R");
  private final Function<Locale, String> patternFor;
  private final List<PatternPart> parts;
  private final Locale locale;
  private final ZoneId zone;
  private final ResolverStyle style;

  private DateTimeFormatter(String pattern, Locale locale, ZoneId zone, ResolverStyle style) {
    this(any -> pattern, locale, zone, style);
  }

  private DateTimeFormatter(Function<Locale, String> patternFor, Locale locale, ZoneId zone, ResolverStyle style) {
    String pattern = patternFor.apply(locale);
    this.patternFor = patternFor;
    this.locale = locale;
    this.zone = zone;
    this.style = style;
    parts = PatternPart.split(pattern, "[]");
    if (parts == null) throw new IllegalArgumentException("Pattern ends with an incomplete string literal: " + pattern);
  }

  private static DateTimeFormatter iso(String pattern) {
    return new DateTimeFormatter(pattern, Locale.US, null, ResolverStyle.STRICT);
  }

  public static DateTimeFormatter ofPattern(String pattern) {
    return ofPattern(pattern, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
    DateTimeFormatter format = new DateTimeFormatter(pattern, locale, null, ResolverStyle.SMART);
    for (PatternPart part : format.parts) {
      if ("\0[]QVzXxZYwWe".indexOf(part.letter) < 0 && PatternFields.fieldOf(part) == null) {
        throw new IllegalArgumentException("Unknown pattern letter: " + part.letter);
      }
    }
    return format;
  }

  public DateTimeFormatter withLocale(Locale other) {
    return new DateTimeFormatter(patternFor, other, zone, style);
  }

  public DateTimeFormatter withZone(ZoneId other) {
    return new DateTimeFormatter(patternFor, locale, other, style);
  }

  public DateTimeFormatter withResolverStyle(ResolverStyle other) {
    return new DateTimeFormatter(patternFor, locale, zone, other);
  }

  public ResolverStyle getResolverStyle() {
    return style;
  }

  public Locale getLocale() {
    return locale;
  }

  public ZoneId getZone() {
    return zone;
  }

  public String format(TemporalAccessor time) {
    if (this == ISO_INSTANT) return Instant.from(time).toString();
    if (zone != null && time.isSupported(ChronoField.INSTANT_SECONDS)) time = Instant.from(time).atZone(zone);
    StringBuilder out = new StringBuilder();
    Deque<Integer> sections = new ArrayDeque<>();
    for (int i = 0; i < parts.size(); i++) {
      PatternPart part = parts.get(i);
      if (part.letter == '[') {
        sections.push(out.length());
      } else if (part.letter == ']') {
        sections.poll();
      } else {
        try {
          out.append(PatternFields.format(part, time, locale));
        } catch (DateTimeException missing) {
          if (sections.isEmpty()) throw missing;
          out.setLength(sections.pop());
          i = sectionEnd(i);
        }
      }
    }
    return out.toString();
  }

  private int sectionEnd(int index) {
    for (int depth = 1; depth > 0 && ++index < parts.size(); ) depth +=
      parts.get(index).letter == '[' ? 1 : parts.get(index).letter == ']' ? -1 : 0;
    return index;
  }

  public TemporalAccessor parse(CharSequence text) {
    return parse(text, time -> time);
  }

  public <T> T parse(CharSequence text, TemporalQuery<T> query) {
    String prefix = "Text '" + text + "' could not be parsed";
    try {
      ParsedFields parsed = new ParsedFields(text.toString(), locale, zone);
      Deque<Integer> sections = new ArrayDeque<>();
      for (int i = 0; i < parts.size(); i++) {
        PatternPart part = parts.get(i);
        if (part.letter == '[') {
          sections.push(parsed.position);
        } else if (part.letter == ']') {
          sections.poll();
        } else if (!parsed.read(part)) {
          if (sections.isEmpty()) {
            throw new DateTimeParseException(prefix + " at index " + parsed.position, text, parsed.position);
          }
          parsed.position = sections.pop();
          i = sectionEnd(i);
        }
      }
      if (parsed.position < text.length()) {
        throw new DateTimeParseException(
          prefix + ", unparsed text found at index " + parsed.position,
          text,
          parsed.position
        );
      }
      parsed.resolve(style);
      return query.queryFrom(parsed);
    } catch (DateTimeParseException e) {
      throw e;
    } catch (DateTimeException e) {
      throw new DateTimeParseException(prefix + ": " + e.getMessage(), text, 0, e);
    }
  }

  public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
    return localized(style.ordinal(), -1);
  }

  public static DateTimeFormatter ofLocalizedTime(FormatStyle style) {
    return localized(-1, style.ordinal());
  }

  public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
    return ofLocalizedDateTime(style, style);
  }

  public static DateTimeFormatter ofLocalizedDateTime(FormatStyle date, FormatStyle time) {
    return localized(date.ordinal(), time.ordinal());
  }

  private static DateTimeFormatter localized(int dateStyle, int timeStyle) {
    return new DateTimeFormatter(
      locale -> LocaleData.datePattern(locale, dateStyle, timeStyle),
      Locale.getDefault(Locale.Category.FORMAT),
      null,
      ResolverStyle.SMART
    );
  }
}
