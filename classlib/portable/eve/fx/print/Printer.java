package eve.fx.print;

import eve.fx.points.IPointDocument;

/** Where a document's pages go. */
public interface Printer {
  IPointDocument getPointDocument();
  void setPrinterProperties(PrinterProperties properties);
}
