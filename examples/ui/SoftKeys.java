import eve.ui.Button;
import eve.ui.CheckBox;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.Input;
import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.SoftKeyBar;

/** Soft keys, which differ while the input has the focus. Run it with /p5 or /s5; F1 and F2 are the keys. */
public class SoftKeys extends Form {

  private final Input note = new Input();

  public SoftKeys() {
    title = "Soft keys";
    addLast(note, HSTRETCH, HFILL);
    addLast(new CheckBox("Urgent"), HSTRETCH, WEST);
    Button quit = new Button("Quit");
    quit.action = EXIT_IDOK;
    if (SoftKeyBar.getType() == SoftKeyBar.TYPE_NONE) {
      addButton(quit);
      return;
    }
    Menu phrases = new Menu(new String[] { "Call back", "Running late" }, "Phrases");
    setSoftKeyBarFor(note, new SoftKeyBar().setKey(1, "Insert", phrases).setKey(2, quit));
    setSoftKeyBarFor(null, new SoftKeyBar().setKey(2, quit));
  }

  public void menuItemSelected(MenuItem item) {
    note.setText(item.label);
  }

  protected void formClosing() {
    System.out.println(note.getText() + " on a screen of " + Gui.getScreenSize().width);
    super.formClosing();
  }
}
