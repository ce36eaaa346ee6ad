package eve.ui.data;

import eve.io.File;
import eve.ui.Control;
import eve.ui.Form;
import eve.ui.IFileSaver;
import eve.ui.MenuItem;
import java.io.IOException;

/** A LiveObject that answers the File menu's commands. */
public class SaveableObject extends LiveObject {

  public static final int ExitAction = 4;
  public static final int NewAction = 1;
  public static final int OpenAction = 2;
  public static final int SaveAction = 3;

  public MenuItem chosenMenuItem;
  /** Saved with the object, as in the original. Files are UTF-8 whatever it says. */
  public String textEncoderName = "UTF-8";

  protected FileSaver getFileSaver(Editor editor) {
    for (Control control = editor; control != null; control = control.getParent()) {
      IFileSaver saver = control instanceof Form ? ((Form) control).getFileSaver() : null;
      if (saver instanceof FileSaver) return (FileSaver) saver;
    }
    FileSaver saver = new FileSaver();
    if (editor != null) editor.setFileSaver(saver, true);
    return saver;
  }

  public void newObject() {
    copyFrom(getNew());
  }

  public void openObject(File file) throws IOException {
    FileSaver reader = new FileSaver();
    reader.fileModel = file;
    String text = reader.openText(file.getFullPath(), null);
    newObject();
    FileSaver.decode(this, text);
  }

  public void saveObject(File file) throws IOException {
    FileSaver writer = new FileSaver();
    writer.fileModel = file;
    writer.write(this, file.getFullPath(), null);
  }

  protected void openedFrom(File file) {}

  protected void savedTo(File file) {}

  protected void fileExceptionOccured(int action, Exception error, FileSaver saver) {}

  /** The file is a File, a name, or null to ask for one. */
  public boolean tryOpen(Object file, Editor editor) {
    return tryOpen(file, editor, true, true);
  }

  public boolean tryOpen(Object file, Editor editor, boolean checkSave, boolean reportErrors) {
    FileSaver saver = getFileSaver(editor);
    if (checkSave && !saver.checkSave(this, editor)) return false;
    boolean reported = saver.reportIOErrors;
    saver.reportIOErrors &= reportErrors && editor != null;
    saver.exception = null;
    boolean opened = saver.tryOpen(this, file instanceof File ? ((File) file).getFullPath() : (String) file, editor);
    saver.reportIOErrors = reported;
    if (saver.exception != null) fileExceptionOccured(OpenAction, saver.exception, saver);
    if (!opened) return false;
    openedFrom(saver.getSavedFile());
    show(editor);
    return true;
  }

  private static void show(Editor editor) {
    if (editor == null) return;
    editor.toControls();
    if (editor instanceof SaveableEditor && ((SaveableEditor) editor).edited != null) {
      ((SaveableEditor) editor).edited.toControls();
    }
  }

  private void save(Editor editor, boolean askForName) {
    FileSaver saver = getFileSaver(editor);
    saver.exception = null;
    if (!saver.save(askForName, this, editor) && saver.exception != null) {
      fileExceptionOccured(SaveAction, saver.exception, saver);
    }
  }

  public void New_action(Editor editor) {
    if (!getFileSaver(editor).newData(this, null, editor)) return;
    newObject();
    show(editor);
  }

  public void Open_action(Editor editor) {
    tryOpen(null, editor);
  }

  public void Save_action(Editor editor) {
    save(editor, false);
  }

  public void Save_As_action(Editor editor) {
    save(editor, true);
  }

  public void Exit_action(Editor editor) {
    editor.exit(Form.IDOK);
  }
}
