package eve.fx;

import eve.sys.Handle;

/** What drawing needs from the user interface above it. */
public interface IFxHandler {
  Font getDefaultFont();
  ISurface getDefaultSurface();
  String getDefaultWindowTitle();
  Handle printerDialog(Object properties);
  boolean yieldToEvents(int millis);
}
