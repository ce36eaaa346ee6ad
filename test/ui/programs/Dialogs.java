import eve.data.PropertyList;
import eve.fx.Color;
import eve.fx.Font;
import eve.fx.Point;
import eve.io.File;
import eve.ui.*;
import eve.ui.data.*;
import eve.ui.filechooser.FileChooser;
import eve.ui.formatted.*;
import eve.ui.formatted.data.HtmlViewer;
import eve.ui.table.data.FieldTableModel;
import java.util.Vector;

/** Opens the ready-made form that the first argument names, and prints what came of it. */
public class Dialogs {

  public static class Tool extends LiveObject {

    public String myName = "Saw";
    public int count = 2;
    public boolean sharp;
  }

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    Dialogs.class.getDeclaredMethod(args[0]).invoke(null);
    Application.exit(0);
  }

  static void input() {
    InputObject input = new InputObject("Who|who$Ljava/lang/String;|Years|age$I", 10) {
      protected boolean isValid(PropertyList values, Editor editor) {
        if (values.getInt("age", 0) > 0) return true;
        showErrorMessage("Error", "Too young");
        return false;
      }
    };
    PropertyList values = input.input(null, "Person", PropertyList.fromStrings("who|Ada"));
    System.out.println(values.getString("who", null) + " " + values.getInt("age", 0));
  }

  static void table() {
    Vector tools = new Vector();
    Tool tool = new Tool();
    tools.add(tool);
    Form form = new FieldTableModel(tool, tools).getTableForm(null, true);
    form.doButtons(Form.CANCELB);
    form.execute();
    System.out.println(tool.count + " " + tool.sharp);
  }

  static void list() {
    ListObject list = new ListObject();
    list.model = new Tool();
    list.objects.add(new Tool());
    Editor editor = list.getEditor(0);
    editor.doButtons(Form.OKB);
    editor.execute();
    System.out.println(((Tool) list.objects.get(0)).count);
  }

  static void file() {
    eve.ui.filechooser.FileInput input = new eve.ui.filechooser.FileInput("*.txt", 20) {
      protected void setupFileChooser(FileChooser chooser) {
        super.setupFileChooser(chooser);
        chooser.listMode = true;
        chooser.addLink(new FileChooserLink("Letters", File.getNewFile("letters")));
      }
    };
    Form form = new Form() {
      public void onDataChangeEvent(eve.ui.event.DataChangeEvent event) {
        if (event.target == input) System.out.println("changed");
      }
    };
    form.addLast(input).setFixedSize(300, 30);
    form.doButtons(Form.CANCELB);
    form.execute();
    System.out.println(input.getFile().getParentFile().getFileExt() + " " + input.getFile().getFileExt());
  }

  static void notepad() throws Exception {
    Notepad notepad = new Notepad();
    notepad.open("note.txt");
    notepad.execute();
  }

  static void viewer() {
    HtmlViewer viewer = new HtmlViewer();
    viewer.doOpen("help/one.html");
    viewer.execute();
  }

  static void formatted() {
    TextDisplay display = new TextDisplay(6, 30) {
      protected boolean hotspotPressed(HotSpot spot, Point where) {
        System.out.println("pressed " + spot.data);
        return true;
      }
    };
    display.setText("Title\nsome marked words\n\nsee the link here");
    display.addTextFormatter(0, 1, TextFormatter.FONT_CHANGE | Font.BOLD, TextFormatter.LINE_CENTERED);
    display.addTextFormatter(1, 5, 6, 0, 0).backgroundColor = Color.LightGreen;
    display.addTextFormatter(2, 1, 0, TextFormatter.LINE_DRAW_RULE);
    TextFormatter link = display.addTextFormatter(3, 8, 4, new HotSpot(0, 0, 0));
    link.data = "target";
    link.toolTip = "A tip";
    Form form = new Form();
    form.addLast(display);
    form.execute();
  }
}
