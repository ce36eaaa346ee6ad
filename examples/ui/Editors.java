import eve.ui.Button;
import eve.ui.CheckBox;
import eve.ui.data.Editor;
import eve.ui.data.EditorStack;
import eve.ui.filechooser.FileChooser;

/** Controls bound to public fields by name, and a file chooser. */
public class Editors extends Editor {

  public String guest = "Ada";
  public int nights = 2;
  public boolean breakfast;
  public String voucher = "";

  public Editors() {
    title = "Booking";
    EditorStack stack = new EditorStack();
    stack.inputLength = 20;
    stack.addInputFields(this, "guest,nights,voucher");
    addLast(stack);
    addLast(addField(new CheckBox("Breakfast"), "breakfast"));
    addNext(addField(new Button("One more"), "extend"));
    addLast(addField(new Button("Attach"), "attach"));
  }

  public void fieldChanged(String field, Editor editor) {
    System.out.println(field + ": " + guest + " " + nights + " " + breakfast);
  }

  public void extend_action(Editor editor) {
    nights++;
    toControls("nights");
  }

  public void attach_action(Editor editor) {
    FileChooser chooser = new FileChooser(FileChooser.OPEN, System.getProperty("user.dir"));
    chooser.addMask("*.txt - Text");
    if (chooser.execute() == IDCANCEL) return;
    voucher = chooser.getChosenFile().getFileExt();
    toControls("voucher");
  }
}
