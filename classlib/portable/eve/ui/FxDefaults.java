package eve.ui;

import eve.fx.Font;
import eve.fx.IFxHandler;
import eve.fx.ISurface;
import eve.sys.Handle;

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
    throw new UnsupportedOperationException("Fx.printerDialog: printing is not supported");
  }

  public boolean yieldToEvents(int millis) {
    Gui.yieldToEvents(millis);
    return true;
  }
}
