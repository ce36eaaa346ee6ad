package eve.ui.data;

import eve.data.HasProperties;
import eve.data.PropertyList;
import eve.ui.CellPanel;
import eve.ui.Form;
import eve.ui.Frame;
import eve.ui.Gui;
import eve.ui.MessageBox;

/** Asks for several values in one dialog. The fields have typed names, as in "Name|name$Ljava/lang/String;|Age|age$I". */
public class InputObject extends LiveObject implements HasProperties {

  public String fields;
  public int inputLength;

  private final PropertyList properties = new PropertyList();

  public InputObject() {
    this("", 30);
  }

  public InputObject(String fields, int inputLength) {
    this.fields = fields;
    this.inputLength = inputLength;
  }

  public PropertyList getProperties() {
    return properties;
  }

  protected Editor makeNewEditor(int options) {
    Editor editor = new Editor() {
      protected boolean canExit(int code) {
        if (code == IDCANCEL) return super.canExit(code);
        fromControls();
        return isValid(InputObject.this.properties, this) && super.canExit(code);
      }
    };
    editor.doButtons(Form.DEFOKB | Form.DEFCANCELB);
    return editor;
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    EditorStack stack = new EditorStack();
    stack.inputLength = inputLength;
    panel.addLast(stack).setCell(CellPanel.HSTRETCH);
    setupInputStack(stack, editor);
  }

  protected void setupInputStack(EditorStack stack, Editor editor) {
    if (!fields.isEmpty()) new UIBuilder(editor, this, stack).addAll(fields);
  }

  protected boolean isValid(PropertyList values, Editor editor) {
    return true;
  }

  protected void showErrorMessage(String title, String text) {
    new MessageBox(title, text, Form.MBOK).execute();
  }

  /** Null if the user cancels. */
  public PropertyList input(Frame parent, String title, PropertyList initial) {
    if (initial != null) properties.set(initial);
    Editor editor = getEditor(0);
    if (title != null) editor.title = title;
    return editor.execute(parent, Gui.CENTER_FRAME) == Form.IDCANCEL ? null : properties;
  }
}
