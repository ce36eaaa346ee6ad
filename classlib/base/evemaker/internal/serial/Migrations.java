package evemaker.internal.serial;

import evemaker.internal.reflect.Members;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectStreamClass;
import java.text.ChoiceFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ValueRange;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads what our first release wrote for library classes whose fields have changed since. */
public final class Migrations {

  private Migrations() {}

  /** What makes the object from the values of all its fields, or null if they can be assigned by name. */
  public static Function<Map<String, Object>, Object> of(Class<?> type, long version) throws IOException {
    String name = type.getName();
    boolean isTime = name.startsWith("java.time.") && !Throwable.class.isAssignableFrom(type);
    boolean isText = name.equals("java.text.MessageFormat") || name.equals("java.text.ChoiceFormat");
    if (!isTime && !isText && !name.equals("java.beans.PropertyChangeSupport")) return null;
    if (ObjectStreamClass.lookupAny(type).getSerialVersionUID() == version) return null;
    try {
      // By name, so that only a target that has those packages carries their migrations.
      String maker = Migrations.class.getName() + (isTime ? "$OfTime" : isText ? "$OfText" : "$OfBeans");
      BiFunction<String, Map<String, Object>, Object> making = (BiFunction) Members.allocate(Class.forName(maker));
      return values -> making.apply(type.getSimpleName(), values);
    } catch (ClassNotFoundException e) {
      throw new InvalidClassException(name, "this target does not carry what reads its earlier form", e);
    }
  }

  /** What a field is called now. Null if it is gone. */
  public static String renamed(Class<?> type, String field) {
    switch (type.getName() + "." + field) {
      case "java.math.MathContext.mode":
        return "roundingMode";
      case "java.util.Currency.code":
        return "currencyCode";
      case "java.util.TimeZone.id":
        return "ID";
      case "java.util.UUID.high":
        return "mostSigBits";
      case "java.util.UUID.low":
        return "leastSigBits";
      default:
        return null;
    }
  }

  /** Gives a value to the fields that the class has gained, where zero would not do. */
  public static void complete(Object object) {
    if (!object.getClass().getName().startsWith("java.text.")) return;
    fill(object, "zero", '0');
    fill(object, "digit", '#');
    fill(object, "patternSeparator", ';');
    if (Reflective.has(object.getClass(), "monetaryGroupingSeparator")) {
      fill(object, "monetaryGroupingSeparator", (Character) Reflective.get(object, "groupingSeparator"));
    }
  }

  private static void fill(Object object, String name, char value) {
    if (Reflective.has(object.getClass(), name) && Reflective.get(object, name).equals('\0')) Reflective.set(
      object,
      name,
      value
    );
  }

  static final class OfTime implements BiFunction<String, Map<String, Object>, Object> {

    public Object apply(String name, Map<String, Object> values) {
      switch (name) {
        case "Duration":
          return Duration.ofSeconds((long) values.get("seconds"), (int) values.get("nanos"));
        case "Instant":
          return Instant.EPOCH.plus((Duration) values.get("sinceEpoch"));
        case "LocalDate":
          return LocalDate.of((int) values.get("year"), (int) values.get("month"), (int) values.get("day"));
        case "LocalDateTime":
          return LocalDateTime.of((LocalDate) values.get("date"), (LocalTime) values.get("time"));
        case "LocalTime":
          return LocalTime.ofNanoOfDay((long) values.get("nanos"));
        case "MonthDay":
          return MonthDay.of((Month) values.get("month"), (int) values.get("day"));
        case "OffsetDateTime":
          return OffsetDateTime.of((LocalDateTime) values.get("local"), (ZoneOffset) values.get("offset"));
        case "Period":
          return Period.of((int) values.get("years"), (int) values.get("months"), (int) values.get("days"));
        case "Year":
          return Year.of((int) values.get("value"));
        case "YearMonth":
          return YearMonth.from((LocalDate) values.get("first"));
        case "ZoneId":
          return ZoneId.of((String) values.get("id"));
        case "ZoneOffset":
          return ZoneOffset.ofTotalSeconds((int) values.get("seconds"));
        case "ZonedDateTime":
          return ZonedDateTime.ofInstant(
            (LocalDateTime) values.get("local"),
            (ZoneOffset) values.get("offset"),
            (ZoneId) values.get("zone")
          );
        case "ZoneRules":
          return ((TimeZone) values.get("zone")).toZoneId().getRules();
        case "ValueRange":
          return ValueRange.of(
            (long) values.get("least"),
            (long) values.get("largestLeast"),
            (long) values.get("smallestMost"),
            (long) values.get("most")
          );
        case "WeekFields":
          return WeekFields.of((DayOfWeek) values.get("firstDay"), (int) values.get("minimalDays"));
        default:
          throw new IllegalArgumentException("No release wrote this form of " + name);
      }
    }
  }

  static final class OfText implements BiFunction<String, Map<String, Object>, Object> {

    public Object apply(String name, Map<String, Object> values) {
      if (name.equals("ChoiceFormat")) return new ChoiceFormat(
        (double[]) values.get("limits"),
        (String[]) values.get("texts")
      );
      MessageFormat format = new MessageFormat((String) values.get("pattern"), (Locale) values.get("locale"));
      format.setFormats(((List<?>) values.get("formats")).toArray(new Format[0]));
      return format;
    }
  }

  static final class OfBeans implements BiFunction<String, Map<String, Object>, Object> {

    public Object apply(String name, Map<String, Object> values) {
      PropertyChangeSupport support = new PropertyChangeSupport(values.get("source"));
      ((Map<String, List<PropertyChangeListener>>) values.get("listeners")).forEach((property, listeners) -> {
        for (PropertyChangeListener listener : listeners) {
          if (property == null) support.addPropertyChangeListener(listener);
          else support.addPropertyChangeListener(property, listener);
        }
      });
      return support;
    }
  }
}
