package eve.ui;

import eve.data.HasProperties;
import eve.sys.EventListener;

/** Tracks whether a form's data has changed, and saves it. */
public interface IFileSaver extends EventListener, HasProperties {
  boolean checkExit(Form form, Object data, int exitCode);
  Exception getException();
  boolean newData(Object data, String name, Object owner);
  void newData(String name);
  void setHasChanged(boolean changed);
  void setLastSaved(String name);
}
