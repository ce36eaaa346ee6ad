package eve.ui.data;

import eve.ui.CellPanel;
import eve.ui.MenuItem;
import eve.ui.PullDownMenu;

/** Puts a File menu and its buttons around the editor of some LiveData. */
public class SaveableEditor extends Editor {

  public CellPanel contents = new CellPanel();
  public Editor edited;
  public CellPanel fileButtons = new CellPanel();
  public MenuItem fileItem;
  public PullDownMenu fileMenu;
  public LiveData model;
  public CellPanel tools = new CellPanel();
  public CellPanel top = new CellPanel();

  public SaveableEditor(LiveData model) {
    this(model, 0);
  }

  public SaveableEditor(LiveData model, int options) {
    this(model, model.getEditor(options));
  }

  public SaveableEditor(LiveData model, Editor editor) {
    setup(model, editor);
  }

  public SaveableEditor(LiveData model, boolean showButtons) {
    this(model);
    addFileControls(showButtons);
  }

  static Object savedObjectOf(Editor editor) {
    return editor instanceof SaveableEditor ? ((SaveableEditor) editor).model : editor.myObject;
  }

  protected void setup(LiveData model, Editor editor) {
    this.model = model;
    edited = editor;
    resizable = true;
    title = editor.title;
    setFileSaver(new FileSaver(), true);
    addLast(top).setCell(HSTRETCH);
    addLast(contents).setCell(STRETCH);
    contents.addLast(editor);
  }

  public void defaultSetup(LiveData model, boolean showButtons) {
    this.model = model;
    addFileControls(showButtons);
  }

  public void addFileControls(boolean showButtons) {
    addFileControls(top, showButtons ? top : null, showButtons);
  }

  public void addFileControls(CellPanel menuPanel, CellPanel buttonPanel, boolean showButtons) {
    int buttons = showButtons ? AppForm.SHOW_NEW_BUTTON | AppForm.SHOW_OPEN_BUTTON | AppForm.SHOW_SAVE_BUTTON : 0;
    fileMenu = new PullDownMenu("File", AppForm.setupStandardFileCommands(this, buttons, fileButtons, null));
    CellPanel bar = menuPanel == null ? top : menuPanel;
    bar.addNext(fileMenu).setCell(DONTSTRETCH);
    if (buttonPanel != null) bar = buttonPanel;
    bar.addNext(fileButtons).setCell(DONTSTRETCH);
    bar
      .addNext(tools)
      .setCell(HSTRETCH)
      .setControl(DONTFILL | WEST);
  }

  public void action(String name, Editor editor) {
    FileSaver saver = (FileSaver) getFileSaver();
    if (model instanceof SaveableObject && invokeFieldHandlerMethod(model, name, this, "action")) return;
    if (name.equals("Exit")) {
      exit(IDOK);
    } else if (name.equals("Save") || name.equals("Save As")) {
      saver.save(!name.equals("Save"), model, this);
    } else if (name.equals("New")) {
      if (saver.newData(model, null, this)) model.copyFrom(model.getNew());
      edited.toControls();
    } else if (name.equals("Open")) {
      if (saver.checkSave(model, this) && saver.tryOpen(model, null, this)) edited.toControls();
    } else {
      super.action(name, editor);
    }
  }
}
