package eve.ui.data;

import eve.ui.Holder;

/** A control that shows a whole object, and writes its changes back into one. */
public abstract class EditableObjectControl extends Holder {

  protected abstract void getSetData(Object data, boolean isGet);

  public void getData(Object data) {
    getSetData(data, true);
  }

  public void setData(Object data) {
    getSetData(data, false);
  }
}
