package eve.ui;

import eve.fx.Insets;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.sys.Event;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import java.util.Collections;
import java.util.Vector;

/** A small form for choosing a file or a folder. It leaves the choice in its parameters. */
public class SimpleFileChooser extends Form {

  protected File curFile;
  protected File currentDir;
  protected Vector currentFiles = new Vector();
  protected String currentMask;
  protected FileChooserParameters fcp;
  protected List fileList = new List(12, 40, false);
  protected Input fileName = new Input();
  protected Control fileNameControl;
  protected FileChooserFolderChoice folder = new FileChooserFolderChoice();
  protected Choice maskChoice = new Choice();
  protected Vector masks = new Vector();
  protected File model;
  protected int options;
  protected String type;

  private static final String PARENT = "..";

  public SimpleFileChooser() {
    this(new FileChooserParameters());
  }

  public SimpleFileChooser(FileChooserParameters parameters) {
    init(parameters);
  }

  protected void init(FileChooserParameters parameters) {
    fcp = parameters;
    type = parameters.getString(FileChooserParameters.TYPE, FileChooserParameters.TYPE_OPEN);
    title = parameters.getString(FileChooserParameters.TITLE, "Select file");
    options = parameters.getInt(FileChooserParameters.OPTIONS, 0);
    model = (File) parameters.getValue(FileChooserParameters.FILE_MODEL, File.getNewFile());
    for (Object mask : parameters.getPropertyValues(FileChooserParameters.FILE_MASK)) masks.add(mask.toString());
    if (masks.isEmpty()) masks.add("*.* - All files");
    for (Object mask : masks) maskChoice.addItem(mask);
    maskChoice.select(0);
    defaultTags.set(TAG_INSETS, new Insets(2, 2, 2, 2));
    addLast(folder.setTextSize(30, -1).setPreferredSize(-1, folder.getPreferredSize(null).height), HSTRETCH);
    addLast(new VerticalScrollPanel(fileList));
    addLast((firstFocus = fileNameControl = fileName), HSTRETCH);
    if (!choosesFolder()) addLast(maskChoice, HSTRETCH);
    doButtons(DEFOKB | DEFCANCELB);
    maximizeOnPDA();
    Object given = parameters.getValue(FileChooserParameters.START_LOCATION, null);
    File start =
      given instanceof File
        ? (File) given
        : model.getNew(given == null || given.toString().isEmpty() ? File.getProgramDirectory() : given.toString());
    if (!start.isDirectory()) fileName.setText(start.getFileExt());
    while (start != null && !start.isDirectory()) start = start.getParentFile();
    setDirectory(start != null ? start : model.getNew(File.getProgramDirectory()));
  }

  private boolean choosesFolder() {
    return FileChooserParameters.TYPE_DIRECTORY_SELECT.equals(type);
  }

  protected String getCurrentMask() {
    String mask = maskChoice.getText();
    int dash = mask.indexOf(" - ");
    return (currentMask = (dash < 0 ? mask : mask.substring(0, dash)).trim());
  }

  protected void setDirectory(File directory) {
    setDirectory(directory, true);
  }

  protected void setDirectory(File directory, boolean repaint) {
    currentDir = model.getNew(directory.getFullPath());
    folder.updateMenu(currentDir, null, null);
    Vector names = new Vector();
    if (currentDir.getParentFile() != null) names.add(PARENT);
    String[] folders = currentDir.list("*.*", File.LIST_DIRECTORIES_ONLY);
    for (int i = 0; folders != null && i < folders.length; i++) names.add(folders[i] + "/");
    String[] files = choosesFolder() ? null : currentDir.listMultiple(getCurrentMask(), File.LIST_FILES_ONLY);
    if (files != null) Collections.addAll(names, files);
    updateFileList(names, repaint);
  }

  protected void updateFileList(Vector names, boolean repaint) {
    currentFiles = names;
    fileList.setListItems(names.toArray());
  }

  protected String getCurrentlySelectedFileName() {
    return fileName.getText();
  }

  protected File getCurrentlySelectedFile() {
    return resolve(getCurrentlySelectedFileName());
  }

  private File resolve(String name) {
    if (name.isEmpty()) return currentDir;
    if (name.equals(PARENT)) return currentDir.getParentFile();
    return new java.io.File(name).isAbsolute()
      ? model.getNew(name)
      : currentDir.getChild(name.endsWith("/") ? name.substring(0, name.length() - 1) : name);
  }

  protected void focusOnFileName(boolean selectAll) {
    fileName.startActiveInput(selectAll);
  }

  protected boolean fileChosenAction(String name) {
    return fileChosenAction(resolve(name));
  }

  /** Enters a folder, or tries to accept a file. */
  protected boolean fileChosenAction(File file) {
    if (file == null) return false;
    if (!file.isDirectory()) return tryAccept(file);
    if (choosesFolder()) fileName.setText("");
    setDirectory(file);
    return false;
  }

  protected boolean tryAccept(File file) {
    boolean saves = FileChooserParameters.TYPE_SAVE.equals(type);
    String extension = fcp.getString(FileChooserParameters.DEFAULT_EXTENSION, "");
    File chosen =
      saves && !extension.isEmpty() && file.getFileExt().indexOf('.') < 0
        ? model.getNew(file.getFullPath() + (extension.startsWith(".") ? "" : ".") + extension)
        : file;
    if (!saves && (!chosen.exists() || choosesFolder() != chosen.isDirectory())) {
      Gui.flashMessage(chosen.getFileExt() + " was not found.", this);
      return false;
    }
    if (
      saves &&
      chosen.exists() &&
      (options & FileChooserParameters.OPTION_NO_CONFIRM_OVERWRITE) == 0 &&
      new MessageBox("Replace file", "Replace " + chosen.getFileExt() + "?", MBYESNO).execute() != IDYES
    ) {
      return false;
    }
    accept(chosen);
    return true;
  }

  protected void accept(File file) {
    curFile = file;
    fcp.set(FileChooserParameters.CHOSEN_FILE, file);
    close(IDOK);
  }

  public void onEvent(Event event) {
    boolean pressed = event.type == ControlEvent.PRESSED;
    boolean changed = event instanceof DataChangeEvent;
    if (pressed && event.target == ok) {
      File file = getCurrentlySelectedFile();
      if (choosesFolder()) {
        tryAccept(file);
      } else {
        fileChosenAction(file);
      }
    } else if (pressed && event.target == fileList) {
      fileChosenAction(fileList.getText());
    } else if (changed && event.target == fileList) {
      String name = fileList.getText();
      if (choosesFolder() || (!name.endsWith("/") && !name.equals(PARENT))) fileName.setText(name);
    } else if (changed && event.target == folder) {
      setDirectory(folder.getSelectedFolder());
    } else if (changed && event.target == maskChoice) {
      setDirectory(currentDir);
    } else {
      super.onEvent(event);
    }
  }
}
