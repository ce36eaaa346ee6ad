package eve.ui;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Metrics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.sys.Time;
import evemaker.ui.Theme;

/** The days of a DateUpDownInput's month, in weeks from Sunday. Pressing one chooses it. */
final class MonthGrid extends Control {

  private static final int WEEK = 7;
  /** One for the names of the days, and six weeks. */
  private static final int ROWS = 7;

  private final DateUpDownInput date;

  MonthGrid(DateUpDownInput date) {
    this.date = date;
    modify(NoFocus, 0);
  }

  protected void calculateSizes() {
    preferredWidth = WEEK * (getFontMetrics().getTextWidth("00") + 10);
    preferredHeight = ROWS * (getFontMetrics().getHeight() + 3);
  }

  private static Time dayOf(Time month, int day) {
    return new Time(day, month.month, month.year);
  }

  /** Counted from the first cell of the row of names. */
  private static int cellOfFirst(Time month) {
    return WEEK + (dayOf(month, 1).dayOfWeek % WEEK);
  }

  private Rect placeOf(int cell) {
    return new Rect(((cell % WEEK) * width) / WEEK, ((cell / WEEK) * height) / ROWS, width / WEEK, height / ROWS);
  }

  private void write(Graphics g, int cell, String label, Color ink) {
    g.setColor(ink);
    Metrics.drawText(g, getFontMetrics(), new String[] { label }, placeOf(cell), CENTER, CENTER);
  }

  public void doPaint(Graphics g, Rect area) {
    Theme.fill(g, 0, 0, width, height, Theme.PAGE);
    Time chosen = date.getTime(null);
    if (!chosen.dateIsValid()) return;
    int first = cellOfFirst(chosen);
    for (int day = 1; day <= Time.numberOfDays(chosen.month, chosen.year); day++) {
      int cell = first + day - 1;
      Rect place = placeOf(cell);
      if (day <= WEEK) write(g, cell % WEEK, dayOf(chosen, day).format("ddd").substring(0, 1), Theme.DISABLED_TEXT);
      if (day == chosen.day) Theme.box(g, place.x, place.y, place.width, place.height, Theme.SELECTION, null);
      write(g, cell, String.valueOf(day), Theme.TEXT);
    }
  }

  public void penClicked(Point point) {
    Time chosen = date.getTime(null);
    int day = ((point.y * ROWS) / height) * WEEK + (point.x * WEEK) / width - cellOfFirst(chosen) + 1;
    if (day < 1 || day > Time.numberOfDays(chosen.month, chosen.year)) return;
    date.setDate(day, chosen.month, chosen.year);
    notifyAction();
  }
}
