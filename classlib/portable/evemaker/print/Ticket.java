package evemaker.print;

/** What a job asks of a printer. The settings have the values of PrinterControl, or UNSET for the printer's own. */
public final class Ticket {

  public static final int UNSET = -1;

  /** Null for the default one. */
  public final String printer;
  public final String title;
  public int paper = UNSET;
  public int duplex = UNSET;
  public int color = UNSET;
  public int quality = UNSET;

  public Ticket(String printer, String title) {
    this.printer = printer;
    this.title = title;
  }
}
