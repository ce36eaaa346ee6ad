package eve.ui;

import eve.data.PropertyList;
import eve.fx.Font;
import eve.fx.IFxHandler;
import eve.fx.ISurface;
import eve.fx.print.PrinterProperties;
import eve.sys.Handle;
import eve.sys.Task;
import eve.ui.print.PrinterDialog;

/** Tells the drawing library what it needs to know of the user interface. */
final class FxDefaults implements IFxHandler {

  public Font getDefaultFont() {
    return Application.guiFont;
  }

  /** Null leaves the choice to the drawing library: text measures the same on every surface. */
  public ISurface getDefaultSurface() {
    return null;
  }

  public String getDefaultWindowTitle() {
    return Application.getDefaultWindowTitle();
  }

  public Handle printerDialog(Object properties) {
    PrinterProperties chosen =
      properties instanceof PrinterProperties ? (PrinterProperties) properties : new PrinterProperties();
    if (chosen != properties) chosen.set(PropertyList.toPropertyList(properties));
    return new Task() {
      protected void doRun() {
        if (new PrinterDialog(chosen).execute() == Form.IDCANCEL) setFlags(Aborted, 0);
        else succeed(chosen);
      }
    }.start();
  }

  public boolean yieldToEvents(int millis) {
    Gui.yieldToEvents(millis);
    return true;
  }
}
