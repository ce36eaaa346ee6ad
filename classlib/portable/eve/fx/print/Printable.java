package eve.fx.print;

import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;
import eve.fx.points.PointRect;
import eve.sys.Handle;

/** A document that draws its own pages. */
public interface Printable {
  int UNKNOWN_NUMBER_OF_PAGES = -1;

  void adjustPrinterProperties(PrinterProperties properties);
  int countPages(PageFormat format);
  String getDocumentName();
  PageFormat getPreferredFormat();
  boolean print(Handle handle, PointGraphics g, PageFormat format, PointRect area, int page);
  void printingComplete();
  void printingStarting(Printer printer);
  boolean validatePage(PageFormat format, int page);
}
