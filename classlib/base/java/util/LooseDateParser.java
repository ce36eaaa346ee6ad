package java.util;

import evemaker.internal.text.CodeTable;

/** Reads the many forms of date that {@link Date#parse} is specified to accept. */
final class LooseDateParser {

  private static final int UNSET = Integer.MIN_VALUE;
  private static final String MONTHS =
    "january february march april may june july august september october november december";
  private static final String WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";
  private static final String HOURS_WEST = " gmt=0 ut=0 utc=0 est=5 edt=4 cst=6 cdt=5 mst=7 mdt=6 pst=8 pdt=7";
  private final String text;
  private int at;
  private int year = UNSET;
  private int month = UNSET;
  private int day = UNSET;
  private int hour = UNSET;
  private int minute = UNSET;
  private int second = UNSET;
  private int minutesWest = UNSET;

  LooseDateParser(String text) {
    require(text != null);
    this.text = text.toLowerCase(Locale.ROOT);
  }

  private static void require(boolean condition) {
    if (!condition) throw new IllegalArgumentException();
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private String run(char first, char last) {
    int start = at;
    while (peek() >= first && peek() <= last) at++;
    return text.substring(start, at);
  }

  long parse() {
    char mark = 0;
    for (int depth = 0; at < text.length(); ) {
      char c = peek();
      if (c == '(' || depth > 0) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        at++;
      } else if (c >= '0' && c <= '9') {
        number(Integer.parseInt(run('0', '9')), mark);
        mark = 0;
      } else if (c >= 'a' && c <= 'z') {
        word(run('a', 'z'));
        mark = 0;
      } else {
        require(c <= ' ' || ",/:+-".indexOf(c) >= 0);
        if (c > ' ' && c != ',') mark = c;
        at++;
      }
    }
    require(year != UNSET && month != UNSET && day != UNSET);
    int earliest = new Date().getYear() + 1900 - 80;
    if (year < 100) year = earliest + Math.floorMod(year - earliest, 100);
    Calendar calendar = new GregorianCalendar(
      year,
      month,
      day,
      Math.max(hour, 0),
      Math.max(minute, 0),
      Math.max(second, 0)
    );
    if (minutesWest != UNSET) calendar.setTimeZone(new SimpleTimeZone(minutesWest * -60000, ""));
    return calendar.getTimeInMillis();
  }

  private void number(int value, char mark) {
    char next = peek();
    boolean ends = next <= ' ' || next == ',';
    if (mark == '+' || (mark == '-' && year != UNSET)) {
      require(minutesWest == UNSET || minutesWest == 0);
      minutesWest = (value < 24 ? value * 60 : (value / 100) * 60 + (value % 100)) * (mark == '+' ? -1 : 1);
    } else if (value >= 70) {
      require(year == UNSET && (ends || next == '/'));
      year = value;
    } else if (next == ':') {
      require(minute == UNSET);
      if (hour == UNSET) hour = value;
      else minute = value;
    } else if (next == '/') {
      require(month == UNSET || day == UNSET);
      if (month == UNSET) month = value - 1;
      else day = value;
    } else {
      require(ends || next == '-');
      if (hour != UNSET && minute == UNSET) minute = value;
      else if (minute != UNSET && second == UNSET) second = value;
      else if (day == UNSET) day = value;
      else {
        require(year == UNSET && month != UNSET);
        year = value;
      }
    }
  }

  private void word(String word) {
    require(word.length() > 1);
    String hoursWest = CodeTable.find(HOURS_WEST, word);
    int monthAt = (" " + MONTHS).lastIndexOf(" " + word);
    if (word.equals("am") || word.equals("pm")) {
      require(hour >= 1 && hour <= 12);
      hour = (hour % 12) + (word.equals("pm") ? 12 : 0);
    } else if (hoursWest != null) {
      minutesWest = Integer.parseInt(hoursWest) * 60;
    } else if (monthAt >= 0) {
      require(month == UNSET);
      month = MONTHS.substring(0, monthAt).split(" ", -1).length - 1;
    } else {
      require((" " + WEEKDAYS).contains(" " + word));
    }
  }
}
