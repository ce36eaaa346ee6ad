package sun.print;

import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;

/** Many programs make a job as they start, so only its dialogs and the printing itself are refused. */
public final class PlatformPrinterJobProxy extends PrinterJob {

  public static final String REFUSAL = "Printing is not supported";

  private int copies = 1;
  private String name = "Java Printing";

  public static PrinterJob getPrinterJob() {
    return new PlatformPrinterJobProxy();
  }

  public void print() throws PrinterException {
    throw new PrinterException(REFUSAL);
  }

  public boolean printDialog() {
    throw new UnsupportedOperationException(REFUSAL);
  }

  public PageFormat pageDialog(PageFormat page) {
    throw new UnsupportedOperationException(REFUSAL);
  }

  // What would be printed is of no use, since print refuses.

  public void setPrintable(Printable painter) {}

  public void setPrintable(Printable painter, PageFormat format) {}

  public void setPageable(Pageable document) {}

  /** No job is ever in progress. */
  public void cancel() {}

  public boolean isCancelled() {
    return false;
  }

  public PageFormat defaultPage(PageFormat page) {
    return (PageFormat) page.clone();
  }

  public PageFormat validatePage(PageFormat page) {
    return (PageFormat) page.clone();
  }

  public void setCopies(int copies) {
    this.copies = copies;
  }

  public int getCopies() {
    return copies;
  }

  public String getUserName() {
    return System.getProperty("user.name");
  }

  public void setJobName(String name) {
    this.name = name;
  }

  public String getJobName() {
    return name;
  }
}
