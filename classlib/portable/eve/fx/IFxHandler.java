package eve.fx;

import eve.sys.Handle;
import eve.sys.IConsole;
import eve.ui.Console;

/** What drawing needs from the user interface above it. */
public interface IFxHandler {
  Font getDefaultFont();
  ISurface getDefaultSurface();
  String getDefaultWindowTitle();
  Handle printerDialog(Object properties);
  boolean yieldToEvents(int millis);

  /** A handler that has no console of its own gives the usual one. */
  default IConsole getConsole(String title, int options, int maxLines) {
    return Console.getConsole(title, options, maxLines);
  }
}
