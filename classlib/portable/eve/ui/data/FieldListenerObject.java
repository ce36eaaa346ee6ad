package eve.ui.data;

import eve.sys.FieldTransfer;

/** A FieldListener whose methods are hooks, with one more that can keep the editor open. */
public class FieldListenerObject implements FieldListener {

  protected boolean editorCanExit(Editor editor, Object edited, int code) {
    return true;
  }

  public void action(FieldTransfer field, Editor editor) {}

  public void fieldChanged(FieldTransfer field, Editor editor) {}

  public void fieldEvent(FieldTransfer field, Editor editor, Object event) {
    if (!(event instanceof EditorEvent)) return;
    EditorEvent own = (EditorEvent) event;
    if (own.type == EditorEvent.CAN_EXIT) own.canExit &= editorCanExit(editor, editor.myObject, own.canExitCode);
  }

  protected void setToEditor(Editor editor, Object edited) {
    editor.setFields(edited);
    editor.fieldListeners.add(this);
  }
}
