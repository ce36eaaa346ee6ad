package eve.ui.data;

import eve.data.DataUnit;
import eve.data.Transferrable;
import eve.sys.Wrapper;
import eve.util.Textable;

/** A value that brings the control with which it is edited. */
public interface EditableData extends DataUnit, Textable, Transferrable {
  EditableObjectControl getControl();

  Object getProperty(String name, Object fallback);

  void toSaveableData(Wrapper destination);

  void fromSaveableData(Wrapper source) throws IllegalArgumentException;
}
