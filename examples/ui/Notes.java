import eve.ui.*;

/** A note that is typed on a device's input panel (try /p5), or that lists the files which are dropped on it. */
public class Notes extends Form {

  private final TextPad note = new TextPad(6, 30);

  public Notes() {
    title = "Notes";
    acceptsDroppedFiles = true;
    maximizeOnPDA();
    addLast(new Input("Shopping"), HSTRETCH);
    firstFocus = addLast(note);
    addLast(new Label("Nothing is saved."), HSTRETCH);
  }

  public void filesDropped(String[] paths) {
    for (String path : paths) note.appendText(new java.io.File(path).getName() + "\n", true);
  }

  protected boolean canExit(int exitCode) {
    System.out.println(note.getText().trim());
    return true;
  }
}
