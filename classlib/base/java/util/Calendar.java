package java.util;

import evemaker.internal.time.DateTexts;
import java.io.Serializable;
import java.text.DateFormatSymbols;
import java.time.Instant;

/** An instant and its calendar fields, each computed from the other when it is needed. */
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar> {

  public static final int ERA = 0;
  public static final int YEAR = 1;
  public static final int MONTH = 2;
  public static final int WEEK_OF_YEAR = 3;
  public static final int WEEK_OF_MONTH = 4;
  public static final int DATE = 5;
  public static final int DAY_OF_MONTH = 5;
  public static final int DAY_OF_YEAR = 6;
  public static final int DAY_OF_WEEK = 7;
  public static final int DAY_OF_WEEK_IN_MONTH = 8;
  public static final int AM_PM = 9;
  public static final int HOUR = 10;
  public static final int HOUR_OF_DAY = 11;
  public static final int MINUTE = 12;
  public static final int SECOND = 13;
  public static final int MILLISECOND = 14;
  public static final int ZONE_OFFSET = 15;
  public static final int DST_OFFSET = 16;
  public static final int FIELD_COUNT = 17;
  public static final int SUNDAY = 1;
  public static final int MONDAY = 2;
  public static final int TUESDAY = 3;
  public static final int WEDNESDAY = 4;
  public static final int THURSDAY = 5;
  public static final int FRIDAY = 6;
  public static final int SATURDAY = 7;
  public static final int JANUARY = 0;
  public static final int FEBRUARY = 1;
  public static final int MARCH = 2;
  public static final int APRIL = 3;
  public static final int MAY = 4;
  public static final int JUNE = 5;
  public static final int JULY = 6;
  public static final int AUGUST = 7;
  public static final int SEPTEMBER = 8;
  public static final int OCTOBER = 9;
  public static final int NOVEMBER = 10;
  public static final int DECEMBER = 11;
  public static final int UNDECIMBER = 12;
  public static final int AM = 0;
  public static final int PM = 1;
  public static final int ALL_STYLES = 0;
  public static final int SHORT = 1;
  public static final int LONG = 2;
  public static final int SHORT_FORMAT = 1;
  public static final int LONG_FORMAT = 2;
  public static final int SHORT_STANDALONE = 0x8001;
  public static final int LONG_STANDALONE = 0x8002;
  public static final int NARROW_FORMAT = 4;
  public static final int NARROW_STANDALONE = 0x8004;
  static final int COMPUTED = 1;
  protected int[] fields = new int[FIELD_COUNT];
  protected boolean[] isSet = new boolean[FIELD_COUNT];
  protected long time;
  protected boolean isTimeSet;
  protected boolean areFieldsSet;
  /** When each field was set, so that the latest wins a conflict: 0 for never, or COMPUTED, or more. */
  int[] stamps = new int[FIELD_COUNT];
  private int latestStamp = COMPUTED;
  private TimeZone zone;
  private boolean lenient = true;
  private int firstDayOfWeek;
  private int minimalDays;

  protected Calendar() {
    this(TimeZone.getDefault(), Locale.formatDefault());
  }

  protected Calendar(TimeZone zone, Locale locale) {
    this.zone = zone;
    firstDayOfWeek = DateTexts.firstDayOfWeek(locale);
    minimalDays = DateTexts.minimalDaysInFirstWeek(locale);
  }

  public static Calendar getInstance() {
    return new GregorianCalendar();
  }

  public static Calendar getInstance(TimeZone zone) {
    return new GregorianCalendar(zone);
  }

  public static Calendar getInstance(Locale locale) {
    return getInstance(TimeZone.getDefault(), locale);
  }

  public static Calendar getInstance(TimeZone zone, Locale locale) {
    return new GregorianCalendar(zone, locale);
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  protected abstract void computeTime();

  protected abstract void computeFields();

  public abstract void add(int field, int amount);

  public abstract void roll(int field, boolean up);

  public abstract int getMinimum(int field);

  public abstract int getMaximum(int field);

  public abstract int getGreatestMinimum(int field);

  public abstract int getLeastMaximum(int field);

  public void roll(int field, int amount) {
    for (int i = Math.abs(amount); i > 0; i--) roll(field, amount > 0);
  }

  public int getActualMinimum(int field) {
    return getMinimum(field);
  }

  public int getActualMaximum(int field) {
    Calendar trial = (Calendar) clone();
    trial.lenient = true;
    for (int value = getLeastMaximum(field); value < getMaximum(field); value++) {
      trial.set(field, value + 1);
      if (trial.get(field) != value + 1) return value;
    }
    return getMaximum(field);
  }

  public final Date getTime() {
    return new Date(getTimeInMillis());
  }

  public final void setTime(Date date) {
    setTimeInMillis(Objects.requireNonNull(date, "date must not be null").getTime());
  }

  public long getTimeInMillis() {
    if (!isTimeSet) {
      computeTime();
      setTimeInMillis(time);
    }
    return time;
  }

  public void setTimeInMillis(long millis) {
    time = millis;
    isTimeSet = true;
    areFieldsSet = false;
    complete();
  }

  protected void complete() {
    if (!isTimeSet) getTimeInMillis();
    if (areFieldsSet) return;
    computeFields();
    Arrays.fill(stamps, COMPUTED);
    Arrays.fill(isSet, true);
    latestStamp = COMPUTED;
    areFieldsSet = true;
  }

  public int get(int field) {
    complete();
    return fields[field];
  }

  protected final int internalGet(int field) {
    return fields[field];
  }

  public void set(int field, int value) {
    if (isTimeSet) complete();
    fields[field] = value;
    isSet[field] = true;
    stamps[field] = ++latestStamp;
    isTimeSet = false;
    areFieldsSet = false;
  }

  public final void set(int year, int month, int day) {
    set(YEAR, year);
    set(MONTH, month);
    set(DATE, day);
  }

  public final void set(int year, int month, int day, int hour, int minute) {
    set(year, month, day);
    set(HOUR_OF_DAY, hour);
    set(MINUTE, minute);
  }

  public final void set(int year, int month, int day, int hour, int minute, int second) {
    set(year, month, day, hour, minute);
    set(SECOND, second);
  }

  public final void clear() {
    for (int field = 0; field < FIELD_COUNT; field++) clear(field);
  }

  public final void clear(int field) {
    fields[field] = 0;
    isSet[field] = false;
    stamps[field] = 0;
    isTimeSet = false;
    areFieldsSet = false;
  }

  public final boolean isSet(int field) {
    return isSet[field];
  }

  public TimeZone getTimeZone() {
    return zone;
  }

  public void setTimeZone(TimeZone zone) {
    this.zone = zone;
    areFieldsSet = false;
  }

  public boolean isLenient() {
    return lenient;
  }

  public void setLenient(boolean lenient) {
    this.lenient = lenient;
  }

  public int getFirstDayOfWeek() {
    return firstDayOfWeek;
  }

  public void setFirstDayOfWeek(int day) {
    firstDayOfWeek = day;
    areFieldsSet = false;
  }

  public int getMinimalDaysInFirstWeek() {
    return minimalDays;
  }

  public void setMinimalDaysInFirstWeek(int days) {
    minimalDays = days;
    areFieldsSet = false;
  }

  public String getCalendarType() {
    return getClass().getName();
  }

  public int getWeekYear() {
    throw new UnsupportedOperationException();
  }

  private long instant() {
    if (isTimeSet) return time;
    Calendar copy = (Calendar) clone();
    copy.lenient = true;
    return copy.getTimeInMillis();
  }

  public int compareTo(Calendar other) {
    return Long.compare(instant(), other.instant());
  }

  public boolean before(Object other) {
    return other instanceof Calendar && compareTo((Calendar) other) < 0;
  }

  public boolean after(Object other) {
    return other instanceof Calendar && compareTo((Calendar) other) > 0;
  }

  public boolean equals(Object other) {
    if (!(other instanceof Calendar)) return false;
    Calendar that = (Calendar) other;
    return (
      compareTo(that) == 0 &&
      lenient == that.lenient &&
      firstDayOfWeek == that.firstDayOfWeek &&
      minimalDays == that.minimalDays &&
      zone.equals(that.zone)
    );
  }

  public Object clone() {
    try {
      Calendar copy = (Calendar) super.clone();
      copy.fields = fields.clone();
      copy.isSet = isSet.clone();
      copy.stamps = stamps.clone();
      copy.zone = (TimeZone) zone.clone();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  static String fieldName(int field) {
    return (
      "ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH" +
      " AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET"
    ).split(" ")[field];
  }

  public final Instant toInstant() {
    return Instant.ofEpochMilli(getTimeInMillis());
  }

  public String getDisplayName(int field, int style, Locale locale) {
    if (style == ALL_STYLES) throw new IllegalArgumentException();
    String[] names = names(field, style, locale);
    return names == null ? null : names[get(field) - getMinimum(field)];
  }

  public Map<String, Integer> getDisplayNames(int field, int style, Locale locale) {
    if (names(field, style, locale) == null) return null;
    Map<String, Integer> values = new HashMap<>();
    for (int each : style == ALL_STYLES
      ? new int[] { SHORT, LONG, SHORT_STANDALONE, LONG_STANDALONE }
      : new int[] { style }) {
      int value = getMinimum(field);
      for (String name : names(field, each, locale)) values.put(name, value++);
    }
    // The root locale's formats have eras of their own.
    String[] eras = field == ERA && style == ALL_STYLES ? new DateFormatSymbols(locale).getEras() : new String[0];
    for (int era = 0; era < eras.length; era++) values.put(eras[era], era);
    return values;
  }

  private static String[] names(int field, int style, Locale locale) {
    int width = style & 0x7fff;
    if (field < 0 || field >= FIELD_COUNT || width > NARROW_FORMAT || width == 3) throw new IllegalArgumentException();
    return DateTexts.names(DateTexts.GREGORIAN, field, style, locale);
  }

  public static Set<String> getAvailableCalendarTypes() {
    return Set.of(DateTexts.GREGORIAN, "buddhist");
  }

  public boolean isWeekDateSupported() {
    return false;
  }

  public void setWeekDate(int weekYear, int week, int weekday) {
    throw new UnsupportedOperationException();
  }

  public int getWeeksInWeekYear() {
    throw new UnsupportedOperationException();
  }

  public int hashCode() {
    return (
      Long.hashCode(instant()) ^
      ((lenient ? 1 : 0) | (firstDayOfWeek << 1) | (minimalDays << 4) | (zone.hashCode() << 7))
    );
  }

  public String toString() {
    StringBuilder text = new StringBuilder(getClass().getName());
    text.append("[time=").append(isTimeSet ? time : "?");
    text.append(",areFieldsSet=").append(areFieldsSet).append(",areAllFieldsSet=").append(areFieldsSet);
    text.append(",lenient=").append(lenient).append(",zone=").append(zone);
    text.append(",firstDayOfWeek=").append(firstDayOfWeek).append(",minimalDaysInFirstWeek=").append(minimalDays);
    for (int field = 0; field < FIELD_COUNT; field++) text
      .append("," + fieldName(field) + "=")
      .append(isSet[field] ? fields[field] : "?");
    return text + "]";
  }

  /** Builds a calendar from an instant or from fields. */
  public static class Builder {

    /** Pairs of a field and its value, in the order in which they were set. */
    private final List<int[]> settings = new ArrayList<>();
    private Long instant;
    private Integer weekYear;
    private String type;
    private TimeZone zone;
    private Locale locale;
    private boolean lenient = true;
    private int firstDayOfWeek;
    private int minimalDays;

    public Builder setInstant(long instant) {
      if (!settings.isEmpty()) throw new IllegalStateException();
      this.instant = instant;
      return this;
    }

    public Builder setInstant(Date instant) {
      return setInstant(instant.getTime());
    }

    public Builder set(int field, int value) {
      if (field < 0 || field >= FIELD_COUNT) throw new IllegalArgumentException("field is invalid");
      if (instant != null) throw new IllegalStateException("instant has been set");
      if (field == YEAR) weekYear = null;
      settings.add(new int[] { field, value });
      return this;
    }

    public Builder setFields(int... pairs) {
      if (pairs.length % 2 != 0) throw new IllegalArgumentException();
      for (int i = 0; i < pairs.length; i += 2) set(pairs[i], pairs[i + 1]);
      return this;
    }

    public Builder setDate(int year, int month, int day) {
      return setFields(YEAR, year, MONTH, month, DATE, day);
    }

    public Builder setTimeOfDay(int hour, int minute, int second) {
      return setTimeOfDay(hour, minute, second, 0);
    }

    public Builder setTimeOfDay(int hour, int minute, int second, int millis) {
      return setFields(HOUR_OF_DAY, hour, MINUTE, minute, SECOND, second, MILLISECOND, millis);
    }

    public Builder setWeekDate(int weekYear, int week, int weekday) {
      setFields(WEEK_OF_YEAR, week, DAY_OF_WEEK, weekday).weekYear = weekYear;
      return this;
    }

    public Builder setTimeZone(TimeZone zone) {
      this.zone = Objects.requireNonNull(zone);
      return this;
    }

    public Builder setLenient(boolean lenient) {
      this.lenient = lenient;
      return this;
    }

    public Builder setCalendarType(String name) {
      String wanted = name.equals("gregorian") ? DateTexts.GREGORIAN : name;
      if (!wanted.equals("iso8601") && !getAvailableCalendarTypes().contains(wanted)) {
        throw new IllegalArgumentException("unknown calendar type: " + name);
      }
      if (type != null && !type.equals(wanted)) throw new IllegalStateException("calendar type override");
      type = wanted;
      return this;
    }

    public Builder setLocale(Locale locale) {
      this.locale = Objects.requireNonNull(locale);
      return this;
    }

    public Builder setWeekDefinition(int firstDayOfWeek, int minimalDays) {
      if (
        Math.min(firstDayOfWeek, minimalDays) < 1 || Math.max(firstDayOfWeek, minimalDays) > 7
      ) throw new IllegalArgumentException();
      this.firstDayOfWeek = firstDayOfWeek;
      this.minimalDays = minimalDays;
      return this;
    }

    public Calendar build() {
      Locale where = locale != null ? locale : Locale.getDefault();
      TimeZone when = zone != null ? zone : TimeZone.getDefault();
      String kind = type != null ? type : where.getUnicodeLocaleType("ca");
      GregorianCalendar calendar = "buddhist".equals(kind)
        ? new sun.util.BuddhistCalendar(when, where)
        : new GregorianCalendar(when, where);
      calendar.clear();
      calendar.setLenient(lenient);
      if ("iso8601".equals(kind)) {
        calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        setWeekDefinition(MONDAY, 4);
      }
      if (firstDayOfWeek != 0) {
        calendar.setFirstDayOfWeek(firstDayOfWeek);
        calendar.setMinimalDaysInFirstWeek(minimalDays);
      }
      if (instant != null) calendar.setTimeInMillis(instant);
      for (int[] setting : settings) calendar.set(setting[0], setting[1]);
      if (weekYear != null) calendar.setWeekDate(weekYear, calendar.fields[WEEK_OF_YEAR], calendar.fields[DAY_OF_WEEK]);
      calendar.complete();
      return calendar;
    }
  }
}
