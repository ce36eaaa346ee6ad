import eve.fx.*;
import eve.sys.*;
import eve.ui.*;
import eve.ui.data.*;
import eve.ui.filechooser.*;
import eve.ui.formatted.HtmlDisplay;
import eve.ui.game.InteractivePanel;

/** How controls start out, and the small helpers of editors. */
public class UiDefaults extends Facts {

  public static class Shape {

    public Point corner = new Point(3, 4);
    public String label = "a";
  }

  public static class Listener extends FieldListenerObject {

    String heard = "";

    protected boolean editorCanExit(Editor editor, Object edited, int code) {
      heard += " exit " + code + " " + (edited instanceof Shape);
      return false;
    }

    public void fieldChanged(FieldTransfer field, Editor editor) {
      heard += " changed " + field.fieldName;
    }

    public void action(FieldTransfer field, Editor editor) {
      heard += " action " + field.fieldName;
    }
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    show("AppForm", () -> all(new AppForm().tabs, new AppForm(new Shape()).tabs, new AppForm().data != null));
    InteractivePanel panel = new InteractivePanel();
    show("InteractivePanel", () -> all(panel.dragBackground, panel.autoRefreshMovedToTop, panel.autoMoveToTop));
    show("HtmlDisplay", () -> all(new HtmlDisplay().headerData, new HtmlDisplay().dontWantPopup));
    SimpleDateInput date = new SimpleDateInput();
    date.make(false);
    show("no date", () -> all(date.getText(), date.dateIsValid()));
    date.makeDateInvalid();
    show("made invalid", date::getText);
    date.setDate(2, 3, 2001);
    show("date", () -> all(date.getText(), date.invalidText));
    for (int options : new int[] { 0, 1, 2, 4 }) {
      FontInput font = new FontInput(options);
      font.fromFont(new Font("Arial", Font.BOLD | Font.ITALIC, 12));
      show("font without " + options, font::getText);
    }
    for (String mask : new String[] { "*.* - All Files.", "*.a;*.b - Two", "*" })
      show(mask, () -> new FileChooser().fixMask(mask));
    show("no image", () -> ImageFileChooser.getImage(eve.io.File.getNewFile("absent.png"), true));
    editors();
    Application.exit(0);
  }

  static void editors() {
    Shape shape = new Shape();
    Editor editor = new Editor(shape);
    Listener listener = new Listener();
    editor.fieldListeners.add(listener);
    StringBuilder calls = new StringBuilder();
    editor.addLast(
      editor.addField(
        new EditableObjectControl() {
          protected void getSetData(Object data, boolean isGet) {
            String call = (isGet ? " get" : " set") + (data == shape.corner ? " corner" : " other");
            if (calls.indexOf(call) < 0) calls.append(call);
          }
        },
        "corner"
      )
    );
    Control label = editor.addLast(editor.addField(new Input(), "label"));
    Control go = editor.addLast(editor.addField(new Button("Go"), "go"));
    editor.make(false);
    editor.toControls();
    editor.fromControls();
    label.notifyDataChange();
    go.notifyAction();
    editor.exit(Form.IDOK);
    show("whole object", () -> calls);
    show("listener", () -> listener.heard);
  }
}
