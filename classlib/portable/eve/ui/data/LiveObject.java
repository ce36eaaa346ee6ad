package eve.ui.data;

import eve.data.DataUtils;
import eve.data.EncodableObject;
import eve.fx.IImage;
import eve.sys.FieldTransfer;
import eve.sys.Reflection;
import eve.ui.Application;
import eve.ui.CellPanel;
import eve.ui.Form;
import eve.ui.ScrollBarPanel;
import eve.ui.ScrollableHolder;
import eve.ui.ScrollablePanel;

/** Data that makes its own editor and answers that editor's events. */
public class LiveObject extends EncodableObject implements LiveData {

  public static UIBuilder addObjectToPanel(CellPanel panel, Editor editor, Object edited, boolean declaredOnly) {
    UIBuilder builder = UIBuilder.newInputStack(panel, editor, edited);
    builder.addAll(DataUtils.getFieldList(edited, declaredOnly));
    return builder;
  }

  /** Runs a LiveObject's class as an application. */
  public static void liveMain(String className, String[] arguments) {
    Application.startApplication(arguments);
    ((LiveObject) Reflection.newInstance(TypedName.classNamed(className))).runAsApp().execute();
    Application.exit(0);
  }

  public static void enableEditorScrolling(Editor editor, boolean on) {
    editor.enableScrolling(on);
  }

  protected UIBuilder addMeToPanel(CellPanel panel, Editor editor, String names) {
    UIBuilder builder = UIBuilder.newInputStack(panel, editor, this);
    builder.addAll(names);
    return builder;
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    addObjectToPanel(panel, editor, this, false);
  }

  protected Editor makeNewEditor(int options) {
    return new Editor();
  }

  protected ScrollablePanel getEditorScroller(CellPanel contents) {
    return new ScrollBarPanel(new ScrollableHolder(contents));
  }

  protected void setToEditor(Editor editor) {
    editor.setObject(this);
  }

  public Editor getEditor(int options) {
    Editor editor = makeNewEditor(options);
    editor.objectClass = getClass();
    editor.sampleObject = this;
    CellPanel contents = new CellPanel();
    ScrollablePanel scroller = getEditorScroller(contents);
    CellPanel holder = editor instanceof AppForm && ((AppForm) editor).data != null ? ((AppForm) editor).data : editor;
    holder.addLast(scroller == null ? contents : scroller);
    addToPanel(contents, editor, options);
    setToEditor(editor);
    return editor;
  }

  public Form runAsApp() {
    return getEditor(0);
  }

  public boolean input(String title, int options) {
    LiveObject copy = (LiveObject) getCopy();
    Editor editor = copy.getEditor(options);
    if (title != null) editor.title = title;
    if (!editor.hasExitButton()) editor.doButtons(Form.OKB | Form.CANCELB);
    if (editor.execute() == Form.IDCANCEL) return false;
    copyFrom(copy);
    return true;
  }

  public String getName() {
    Object name = new FieldTransfer("myName").getFieldValue(this);
    return name == null ? "unnamed" : name.toString();
  }

  public boolean isNamed(String name) {
    return getName().equals(name);
  }

  public IImage getIcon() {
    return null;
  }

  public boolean editorCanExit(Editor editor, int code) {
    return true;
  }

  public void action(FieldTransfer field, Editor editor) {
    action(field.fieldName, editor);
  }

  public void action(String name, Editor editor) {
    Editor.invokeFieldHandlerMethod(this, name, editor, "action");
  }

  public void fieldChanged(FieldTransfer field, Editor editor) {
    fieldChanged(field.fieldName, editor);
  }

  public void fieldChanged(String name, Editor editor) {
    Editor.invokeFieldHandlerMethod(this, name, editor, "changed");
  }

  public void fieldEvent(FieldTransfer field, Editor editor, Object event) {
    if (event instanceof EditorEvent && ((EditorEvent) event).type == EditorEvent.CAN_EXIT) {
      EditorEvent asked = (EditorEvent) event;
      asked.canExit &= editorCanExit(editor, asked.canExitCode);
    }
  }
}
