package eve.database;

import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.Form;
import eve.ui.MessageArea;
import eve.ui.event.ControlEvent;

/** Asks which side's record to keep. */
final class ConflictDialog extends Form {

  private final CheckBox always = new CheckBox("Do the same for the rest");
  private int answer = Synchronizer.CANCELLED;

  private ConflictDialog(String question) {
    title = "Synchronize";
    addLast(new MessageArea(question));
    addLast(always).setCell(HSTRETCH);
    CellPanel buttons = new CellPanel();
    buttons.addNext(button("Keep Local", Synchronizer.LOCAL_TO_REMOTE));
    buttons.addNext(button("Keep Remote", Synchronizer.REMOTE_TO_LOCAL));
    buttons.addNext(button("Later", Synchronizer.RESOLVE_LATER));
    buttons.addNext(button("Cancel", Synchronizer.CANCELLED));
    addLast(buttons).setCell(HSTRETCH);
  }

  private Button button(String label, int choice) {
    Button button = new Button(label);
    button.addListener(event -> {
      if (!(event instanceof ControlEvent) || event.type != ControlEvent.PRESSED) return;
      answer = choice | (always.getState() ? Synchronizer.ALWAYS : 0);
      exit(IDOK);
    });
    return button;
  }

  static int ask(String question) {
    ConflictDialog dialog = new ConflictDialog(question);
    dialog.execute();
    return dialog.answer;
  }
}
