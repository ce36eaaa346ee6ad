package eve.ui.filechooser;

import eve.fx.IImage;
import eve.fx.Rect;
import eve.io.File;
import eve.io.FileClipboard;
import eve.ui.FileClipboardProgress;
import eve.ui.Form;
import eve.ui.ImageControl;
import eve.ui.Input;
import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.MessageBox;
import eve.ui.ScrollBarPanel;
import eve.ui.TextPad;
import eve.ui.data.InputBox;
import java.io.IOException;
import java.util.ArrayList;

/** The menu of a chooser's files, and what its items do. */
final class FileCommands {

  static final FileClipboard CLIPBOARD = new FileClipboard();

  private static final int LONGEST_VIEWED = 1 << 18;

  private final FileChooser chooser;

  /** An item that does something when it is chosen. */
  private static final class Command extends MenuItem {

    final Runnable work;

    Command(String label, boolean possible, Runnable work) {
      super(label, possible ? 0 : Disabled, null);
      this.work = work;
    }
  }

  FileCommands(FileChooser chooser) {
    this.chooser = chooser;
  }

  /** False if the item is not one of these. */
  static boolean perform(MenuItem item) {
    if (item instanceof Command) ((Command) item).work.run();
    return item instanceof Command;
  }

  Menu menu() {
    FileListTableModel files = chooser.files;
    String[] selected = files.getSelectedFiles();
    File only = selected.length == 1 ? files.fileCheck.getChild(selected[0]) : null;
    boolean any = selected.length > 0;
    Menu menu = new Menu();
    if (FileChooser.allowFileViewing) menu.addItem(
      new Command("View", only != null && !only.isDirectory(), () -> view(only))
    );
    menu.addItem(new Command("Copy", any, () -> files.setFilesToCopy(false)));
    if (!chooser.has(FileChooser.NO_WRITING)) {
      menu.addItem(new Command("Cut", any, () -> files.setFilesToCopy(true)));
      menu.addItem(
        new Command("Paste", CLIPBOARD.canPasteInto(files.fileCheck), () -> paste(files.fileCheck, chooser))
      );
      menu.addItem(new Command("Rename", only != null, () -> rename(only)));
      menu.addItem(new Command("Delete", any, () -> chooser.deletePressed(0)));
    }
    return menu;
  }

  private static boolean confirm(String title, String question) {
    return new MessageBox(title, question, Form.MBYESNO).execute() == Form.IDYES;
  }

  static boolean paste(File folder, FileChooser chooser) {
    if (!CLIPBOARD.canPasteInto(folder)) return false;
    ArrayList<String> inTheWay = new ArrayList<>();
    for (String name : CLIPBOARD.sourceFiles) {
      if (folder.getChild(name).exists()) inTheWay.add(name);
    }
    if (!inTheWay.isEmpty() && !confirm("Replace", "Replace " + String.join(", ", inTheWay) + "?")) return false;
    int outcome = new FileClipboardProgress(CLIPBOARD.copyTo(folder, !inTheWay.isEmpty()), "Paste").execute();
    if (chooser != null) chooser.refresh();
    return outcome == Form.IDOK;
  }

  void delete() {
    FileClipboard doomed = new FileClipboard();
    doomed.set(chooser.files.fileCheck, chooser.files.getSelectedFiles(), false, chooser.files);
    if (!doomed.hasFiles() || chooser.has(FileChooser.NO_WRITING)) return;
    String what = doomed.sourceFiles.length == 1 ? doomed.sourceFiles[0] : doomed.sourceFiles.length + " items";
    if (!confirm("Delete", "Delete " + what + (doomed.hasDirectories() ? ", with all that is inside?" : "?"))) return;
    new FileClipboardProgress(doomed.delete(true), "Delete").execute();
    chooser.refresh();
  }

  private void rename(File file) {
    Rect place = chooser.files.getTextRect(chooser.files.indexOf(file.getFileExt()), null);
    String name =
      place == null
        ? null
        : Input.execute(file.getFileExt(), chooser.table, place.x, place.y, place.width, place.height, 0);
    if (name == null || name.isEmpty() || name.equals(file.getFileExt())) return;
    if (name.indexOf('/') >= 0 || name.indexOf('\\') >= 0) {
      chooser.showError("A name cannot have a slash in it.", true);
    } else if (chooser.files.fileCheck.getChild(name).exists()) {
      chooser.showError(name + " is already there.", true);
    } else if (!file.rename(name)) {
      chooser.showError(file.getFileExt() + " could not be renamed.", true);
    }
    chooser.refresh();
  }

  void makeFolder() {
    String name = new InputBox("New Folder").input(chooser.getFrame(), "", 20);
    if (name == null || name.isEmpty()) return;
    File folder = chooser.files.fileCheck.getChild(name);
    if (folder.createDir()) {
      chooser.enter(folder);
    } else {
      chooser.showError("The folder " + name + " could not be made.", true);
    }
  }

  /** Shows an image, or the start of any other file as text. */
  void view(File file) {
    Form viewer = new Form();
    viewer.title = file.getFileExt();
    IImage image = ImageFileChooser.getImage(file, true);
    try {
      viewer.addLast(image != null ? new ImageControl(image) : new ScrollBarPanel(textOf(file)));
    } catch (IOException unreadable) {
      chooser.showError(file.getFileExt() + " cannot be read.", true);
      return;
    }
    viewer.doButtons(Form.DEFOKB);
    viewer.execute();
  }

  private static TextPad textOf(File file) throws IOException {
    byte[] start = new byte[(int) Math.min(LONGEST_VIEWED, file.getLength())];
    try (java.io.DataInputStream in = new java.io.DataInputStream(file.toReadableStream())) {
      in.readFully(start);
    }
    TextPad pad = new TextPad(20, 60);
    pad.setText(new String(start, "UTF-8"));
    pad.setAsStaticDisplay(true);
    return pad;
  }
}
