import eve.ui.*;
import eve.ui.data.Editor;

/** How an Editor shows numbers, and what it does with a field that two controls show. */
public class Fields extends Editor {

  public double number;
  public float single;
  public String name = "old";

  public static void main(String[] args) {
    Application.startApplication(args);
    Fields editor = new Fields();
    Input first = (Input) editor.addField(new Input(), "name");
    Input second = (Input) editor.addField(new Input(), "name");
    Input number = (Input) editor.addField(new Input(), "number");
    Input single = (Input) editor.addField(new Input(), "single");
    editor.addLast(first);
    editor.addLast(second);
    editor.make(false);
    for (double value : new double[] {
      0,
      2,
      100,
      0.5,
      -1.25,
      1 / 3.0,
      2 / 3.0,
      0.0004,
      0.0625,
      1234567.891,
      1e12,
      1e-9,
    }) {
      editor.number = value;
      editor.single = (float) value;
      editor.toControls();
      Scene.say(value + " as " + number.getText() + " and " + single.getText());
    }
    first.setText("new");
    first.notifyDataChange();
    Scene.say(editor.name + " " + first.getText() + " " + second.getText());
    Application.exit(0);
  }
}
