package eve.fx.print;

import eve.data.DataObject;
import eve.fx.points.PageFormat;
import eve.sys.Handle;

/** A document with all that printing it needs. */
public class PrintTask extends DataObject {

  public Printable printable;
  public PageFormat format;
  public PrintOptions options;
  public Printer printer;
  public Handle printedHandle;

  public PrintTask() {}

  /** Null stands for the task's own printer. */
  public Handle print(Printer chosen) {
    if (chosen != null) printer = chosen;
    return (printedHandle = printer.print(printable, format, options));
  }
}
