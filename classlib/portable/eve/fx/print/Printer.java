package eve.fx.print;

import eve.fx.gui.WindowSurface;
import eve.fx.points.IPointDocument;
import eve.fx.points.PageFormat;
import eve.sys.Handle;

/** Where a document's pages go. */
public interface Printer {
  IPointDocument getPointDocument();
  void setPrinterProperties(PrinterProperties properties);

  /** Prints on a thread of its own. The format and the options may be null. */
  Handle print(Printable document, PageFormat format, PrintOptions options);
  Handle print(PrintTask task);

  /** Lets the user choose. The handle succeeds unless the user cancels. */
  Handle printDialog(WindowSurface parent);
}
