package eve.sys;

/** The distance between two dates. */
public class DateChange {

  public int years;
  public int months;
  public int days;
  public int totalDays;

  public DateChange set(int totalDays) {
    set(0, 0, 0).totalDays = totalDays;
    return this;
  }

  public DateChange set(int years, int months, int days) {
    this.years = years;
    this.months = months;
    this.days = days;
    totalDays = 0;
    return this;
  }

  public String toString() {
    return "+ Years: " + years + ", Months: " + months + ", Days: " + days + ", Total: " + totalDays;
  }

  public boolean isNegative() {
    return years < 0 || months < 0 || days < 0 || totalDays < 0;
  }
}
