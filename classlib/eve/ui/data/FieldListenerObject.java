package eve.ui.data;

import eve.sys.FieldTransfer;

/** A FieldListener that calls its own methods by the fields' names, as in save_action(Editor). */
public class FieldListenerObject implements FieldListener {

  protected void setToEditor(Editor editor, Object edited) {
    if (!editor.fieldListeners.contains(this)) editor.fieldListeners.add(this);
    if (edited != null) editor.setObject(edited);
  }

  protected boolean editorCanExit(Editor editor, Object edited, int code) {
    return true;
  }

  public void action(FieldTransfer field, Editor editor) {
    Editor.invokeFieldHandlerMethod(this, field.fieldName, editor, "action");
  }

  public void fieldChanged(FieldTransfer field, Editor editor) {
    Editor.invokeFieldHandlerMethod(this, field.fieldName, editor, "changed");
  }

  public void fieldEvent(FieldTransfer field, Editor editor, Object event) {
    if (event instanceof EditorEvent && ((EditorEvent) event).type == EditorEvent.CAN_EXIT) {
      EditorEvent asked = (EditorEvent) event;
      asked.canExit &= editorCanExit(editor, editor.myObject, asked.canExitCode);
    }
  }
}
