package eve.sys;

import eve.io.File;
import eve.io.StreamUtils;
import eve.util.ByteArray;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A time zone from a file of the tz database (RFC 8536). */
public class TZifTimeZone extends TimeZone {

  private static final int HOUR = 3600000;
  private static final int COUNTS_AT = 20;
  private static final int TYPE_BYTES = 6;
  private static final String NAME = "(<[^>]+>|[A-Za-z]+)";
  private static final String TIME = "([-+]?[\\d:]+)";
  private static final String DAY = ",M(\\d+)\\.(\\d)\\.(\\d)(?:/" + TIME + ")?";

  private long[] transitions;
  /** The offset in force before the first transition, and then from each. */
  private int[] offsets;
  private boolean[] isSummer;
  private int rawOffset;
  private int savings;
  private final String[] names = new String[2];
  /** The yearly rule after the last transition: each change as month, week, weekday and time. Null if the clocks stay. */
  private int[][] rule;
  private int shift;

  public TZifTimeZone(String id, byte[] bytes, int start, int count) {
    setID(id);
    try {
      ByteBuffer data = ByteBuffer.wrap(bytes, start, count).slice();
      if (data.getInt() != 0x545a6966) throw new IllegalArgumentException(id + " is not in the TZif format.");
      boolean hasSecondPart = data.get() != 0;
      readPart(data, 0, Integer.BYTES);
      if (hasSecondPart) readPart(data, data.position(), Long.BYTES);
      if (hasSecondPart) readRule(
        new String(bytes, start + data.position(), data.remaining(), StandardCharsets.US_ASCII).trim()
      );
    } catch (java.nio.BufferUnderflowException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new IllegalArgumentException(id + " is a damaged TZif file.", e);
    }
  }

  public static TZifTimeZone fromFile(String id, File file) throws IOException, IllegalArgumentException {
    ByteArray bytes = StreamUtils.readAllBytes(null, file.toReadableStream(), null, -1, StreamUtils.CLOSE_INPUT);
    return new TZifTimeZone(id, bytes.data, 0, bytes.length);
  }

  private void readPart(ByteBuffer data, int header, int timeBytes) {
    int[] counts = new int[6];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = data.getInt(header + COUNTS_AT + 4 * i);
      if (counts[i] > data.limit()) throw new IndexOutOfBoundsException();
    }
    int times = header + COUNTS_AT + 4 * counts.length;
    int indexes = times + counts[3] * timeBytes;
    int types = indexes + counts[3];
    int letters = types + counts[4] * TYPE_BYTES;
    transitions = new long[counts[3]];
    offsets = new int[counts[3] + 1];
    isSummer = new boolean[counts[3] + 1];
    for (int i = 0; i < offsets.length; i++) {
      if (i > 0) transitions[i - 1] =
        timeBytes == Long.BYTES ? data.getLong(times + 8 * (i - 1)) : data.getInt(times + 4 * (i - 1));
      int type = types + (i == 0 ? 0 : data.get(indexes + i - 1) & 0xff) * TYPE_BYTES;
      offsets[i] = data.getInt(type) * 1000;
      isSummer[i] = data.get(type + 4) != 0;
      if (!isSummer[i]) rawOffset = offsets[i];
      StringBuilder name = new StringBuilder();
      for (int at = letters + (data.get(type + 5) & 0xff); data.get(at) != 0; at++) name.append((char) data.get(at));
      names[isSummer[i] ? 1 : 0] = name.toString();
    }
    ((java.nio.Buffer) data).position(letters + counts[5] + counts[2] * (timeBytes + 4) + counts[1] + counts[0]);
  }

  /** Takes POSIX's form, such as "CET-1CEST,M3.5.0,M10.5.0/3". */
  private void readRule(String text) {
    Matcher parts = Pattern.compile(NAME + TIME + NAME + TIME + "?" + DAY + DAY).matcher(text);
    if (!parts.matches()) return;
    rawOffset = -millis(parts.group(2), 0);
    savings = -millis(parts.group(4), -rawOffset - HOUR) - rawOffset;
    rule = new int[2][4];
    for (int i = 0; i < 2; i++) {
      for (int k = 0; k < 3; k++) rule[i][k] = Integer.parseInt(parts.group(5 + 4 * i + k));
      rule[i][3] = millis(parts.group(8 + 4 * i), 2 * HOUR);
      names[i] = parts.group(1 + 2 * i).replaceAll("[<>]", "");
    }
  }

  private static int millis(String clock, int fallback) {
    if (clock == null) return fallback;
    int total = 0;
    int unit = HOUR;
    for (String part : clock.split(":")) {
      total += Math.abs(Integer.parseInt(part)) * unit;
      unit /= 60;
    }
    return clock.startsWith("-") ? -total : total;
  }

  private static Calendar utcCalendar() {
    Calendar calendar = new GregorianCalendar(new SimpleTimeZone(0, "UTC"));
    calendar.clear();
    return calendar;
  }

  private static long changeIn(int year, int[] change, int offsetBefore) {
    Calendar day = utcCalendar();
    day.set(Calendar.YEAR, year);
    day.set(Calendar.MONTH, change[0] - 1);
    day.set(Calendar.DAY_OF_WEEK, change[2] + 1);
    day.set(Calendar.DAY_OF_WEEK_IN_MONTH, change[1] == 5 ? -1 : change[1]);
    return day.getTimeInMillis() + change[3] - offsetBefore;
  }

  private int periodOf(long time) {
    int found = Arrays.binarySearch(transitions, Math.floorDiv(time, 1000L));
    return found >= 0 ? found + 1 : -found - 1;
  }

  private boolean followsRule(long time) {
    return rule != null && periodOf(time) == transitions.length;
  }

  public boolean inDaylightTime(Date date) {
    long time = date.getTime();
    if (!followsRule(time)) return isSummer[periodOf(time)];
    Calendar local = utcCalendar();
    local.setTimeInMillis(time + rawOffset);
    long start = changeIn(local.get(Calendar.YEAR), rule[0], rawOffset);
    long end = changeIn(local.get(Calendar.YEAR), rule[1], rawOffset + savings);
    return start < end ? time >= start && time < end : time >= start || time < end;
  }

  public int getOffset(long time) {
    return (
      shift + (followsRule(time) ? rawOffset + (inDaylightTime(new Date(time)) ? savings : 0) : offsets[periodOf(time)])
    );
  }

  public int getOffset(int era, int year, int month, int day, int weekday, int millis) {
    Calendar standard = utcCalendar();
    standard.set(Calendar.ERA, era);
    standard.set(year, month, day);
    return getOffset(standard.getTimeInMillis() + millis - rawOffset);
  }

  public int getRawOffset() {
    return rawOffset + shift;
  }

  public void setRawOffset(int offset) {
    shift = offset - rawOffset;
  }

  public int getDSTSavings() {
    return savings;
  }

  public boolean useDaylightTime() {
    return rule != null;
  }

  /** The file has only short names. */
  public String getDisplayName(boolean inSummer, int style, java.util.Locale locale) {
    return style == SHORT && names[inSummer ? 1 : 0] != null
      ? names[inSummer ? 1 : 0]
      : super.getDisplayName(inSummer, style, locale);
  }
}
