package eve.ui.filechooser;

import eve.fx.IImage;
import eve.fx.ImageCache;
import eve.fx.Insets;
import eve.fx.Picture;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.io.FileClipboard;
import eve.sys.FieldTransfer;
import eve.sys.ImageData;
import eve.ui.Application;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.Choice;
import eve.ui.Control;
import eve.ui.FileChooserLink;
import eve.ui.Gui;
import eve.ui.Input;
import eve.ui.InputForm;
import eve.ui.InputStack;
import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.MessageBox;
import eve.ui.PullDownMenu;
import eve.ui.ScrollBarPanel;
import eve.ui.SplittablePanel;
import eve.ui.data.Editor;
import eve.ui.event.ControlEvent;
import eve.ui.table.TableControl;
import eve.ui.table.TableEvent;
import eve.ui.table.TreeControl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import java.util.Vector;

/** Chooses files to open, a file to save, or a folder. */
public class FileChooser extends FileChooserBase {

  protected static String baseDir;
  public static boolean listModeDefault;

  public File afile;
  public String defaultExtension;
  public boolean detailMode;
  public CellPanel extraPanel = new CellPanel();
  public String file = "";
  /** The mask in use. Set to one of the masks, it is the first that the user sees. */
  public String fileType = "";
  public boolean iconMode;
  public Vector links = new Vector();
  public boolean listMode = listModeDefault;
  public String mask;
  public String persistentHistoryKey;
  public TableControl table = new TableControl();
  public FileListTableModel files = new FileListTableModel(this);
  public boolean showWait;
  /** Null without DIRECTORY_TREE. */
  public TreeControl tree;

  private static final int KIND = 3;
  /** The folder last used under each history key. */
  private static final Map<String, String> LAST_FOLDERS = new HashMap<>();
  /** How each column of the details sorts. */
  private static final int[] SORTS = { File.LIST_BY_NAME, File.LIST_BY_SIZE, File.LIST_BY_DATE };

  final FileCommands commands = new FileCommands(this);
  private final FileChooserOptions view = new FileChooserOptions();
  private final FolderTrail trail = new FolderTrail();
  private final Input place = new Input();
  private final Input name = new Input();
  private final Choice maskChoice = new Choice();
  private final PullDownMenu places = new PullDownMenu("Places", new Menu());
  private final Vector accepted = new Vector();
  private final Vector masks = new Vector();
  private final int options;
  private FileChooserParameters parameters;
  private File folder;
  private boolean startGiven;
  private Vector recent;

  public FileChooser() {
    this(BROWSE, null);
  }

  public FileChooser(int options, String start) {
    this(options, start, null);
  }

  public FileChooser(FileChooserParameters parameters) {
    this(parameters, false);
  }

  public FileChooser(FileChooserParameters parameters, boolean embedded) {
    this(
      optionsOf(parameters) | (embedded ? EMBEDDED : 0),
      startOf(parameters),
      (File) parameters.getValue(FileChooserParameters.FILE_MODEL, null)
    );
    this.parameters = parameters;
    title = parameters.getString(FileChooserParameters.TITLE, title);
    defaultExtension = parameters.getString(FileChooserParameters.DEFAULT_EXTENSION, null);
    persistentHistoryKey = parameters.getString(FileChooserParameters.PERSISTENT_HISTORY, null);
    for (Object each : parameters.getPropertyValues(FileChooserParameters.FILE_MASK)) addMask(each.toString());
  }

  public FileChooser(int options, String start, File model) {
    this.options = options;
    afile = model == null ? File.getNewFile() : model;
    title = is(SAVE) ? "Save File" : is(DIRECTORY_SELECT) ? "Select Folder" : "Open File";
    resizable = true;
    place.wantReturn = true;
    name.wantReturn = true;
    maximizeOnPDA();
    view.viewOptions = FileChooserOptions.VIEW_FILE_TIPS | FileChooserOptions.VIEW_HIDDEN_FILES;
    listMode |= !wideScreen;
    if (lastOptions != null) adopt(lastOptions);
    if (alwaysUsePopupInputs) InputForm.attach(name);
    table.setTableModel(files);
    table.multiSelect = has(MULTI_SELECT);
    table.setClickMode(has(QUICK_SELECT));
    table.clickClearsItself = false;
    table.allowDragSelection = table.multiSelect;
    defaultTags.set(TAG_INSETS, new Insets(2, 2, 2, 2));
    if (!has(NO_DIRECTORY_CHANGE)) {
      CellPanel bar = new CellPanel();
      bar.addNext(places).setCell(DONTSTRETCH);
      if (desktopWide) {
        bar.addNext(tool("goBack", "leftarrow", "Back")).setCell(DONTSTRETCH);
        bar.addNext(tool("goForward", "rightarrow", "Forward")).setCell(DONTSTRETCH);
      }
      bar.addNext(addField(place, "place"));
      bar.addNext(addField(new Button(folderUp).setToolTip("Parent folder"), "up")).setCell(DONTSTRETCH);
      if (!has(NO_WRITING)) bar.addNext(tool("newFolder", "newfolder", "New folder")).setCell(DONTSTRETCH);
      bar.addNext(getViewToolBar("")).setCell(DONTSTRETCH);
      addLast(bar).setCell(HSTRETCH);
    }
    SplittablePanel body = new SplittablePanel(SplittablePanel.HORIZONTAL);
    if (has(DIRECTORY_TREE) && desktopWide && !has(NO_DIRECTORY_CHANGE)) {
      body
        .getNextPanel()
        .addLast(new ScrollBarPanel((tree = new TreeControl())))
        .setPreferredSize(160, 260);
    }
    body.getNextPanel().addLast(new ScrollBarPanel(table)).setPreferredSize(480, 260);
    addLast(body);
    InputStack fields = new InputStack();
    fields.add((firstFocus = addField(name, "file")), "Name:");
    if (!is(DIRECTORY_SELECT)) fields.add(addField(maskChoice, "maskIndex"), "Type:");
    addLast(fields).setCell(HSTRETCH);
    addLast(extraPanel).setCell(HSTRETCH);
    if (!has(EMBEDDED)) doButtons(OKB | DEFCANCELB);
    startGiven = start != null && !start.isEmpty();
    setFile(afile.getNew(startGiven ? start : baseDir != null ? baseDir : File.getProgramDirectory()), false);
  }

  /** The buttons that choose between names and details. Their fields' names start with the prefix. */
  protected CellPanel getViewToolBar(String prefix) {
    CellPanel bar = new CellPanel();
    bar.addNext(tool(prefix + "showList", "listview", "Names"));
    bar.addNext(tool(prefix + "showDetails", "detailview", "Details"));
    return bar;
  }

  private Control tool(String field, String icon, String tip) {
    return addField(new Button(ImageCache.cache.getImage("eve/" + icon + ".png")).setToolTip(tip), field);
  }

  private static int optionsOf(FileChooserParameters parameters) {
    String type = parameters.getString(FileChooserParameters.TYPE, FileChooserParameters.TYPE_OPEN);
    int kind = type.equals(FileChooserParameters.TYPE_SAVE)
      ? SAVE
      : type.equals(FileChooserParameters.TYPE_DIRECTORY_SELECT)
        ? DIRECTORY_SELECT
        : OPEN;
    return kind | parameters.getInt(FileChooserParameters.OPTIONS, 0);
  }

  private static String startOf(FileChooserParameters parameters) {
    Object start = parameters.getValue(FileChooserParameters.START_LOCATION, null);
    return start instanceof File ? ((File) start).getFullPath() : start == null ? null : start.toString();
  }

  private boolean is(int kind) {
    return (options & KIND) == kind;
  }

  boolean has(int option) {
    return (options & option) != 0;
  }

  private static String extensionOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase();
  }

  public static void associateIcon(String extension, IImage icon) {
    FileChooserParameters.associateFileIcon(extension, icon, null);
  }

  public static IImage getIconForFile(String name) {
    return iconFor(name, null);
  }

  /** The chooser's own icons come before those that all choosers share. */
  static IImage iconFor(String name, FileChooser chooser) {
    ImageData icon = FileChooserParameters.getFileIcon(name, null, ImageCache.cache.getImage("eve/page.png"));
    if (chooser != null && chooser.parameters != null) {
      Hashtable own = (Hashtable) chooser.parameters.getValue(FileChooserParameters.ICONS, null);
      icon = FileChooserParameters.getFileIcon(name, own, icon);
    }
    return icon instanceof IImage ? (IImage) icon : new Picture(icon, 0);
  }

  public static String lengthToDisplay(long length) {
    return length < 1024 ? length + " B" : length < 10 << 20 ? ((length + 1023) >> 10) + " KB" : (length >> 20) + " MB";
  }

  public static boolean addToSavedHistory(String key, File used) {
    File kept = used.isDirectory() ? used : used.getParentFile();
    if (kept == null) return false;
    LAST_FOLDERS.put(key, kept.getFullPath());
    return true;
  }

  public static void retrieveApplicationHistory(String key) throws IOException {
    history.clear();
    if (LAST_FOLDERS.containsKey(key)) history.add(LAST_FOLDERS.get(key));
  }

  public static void storeApplicationHistory(String key, Vector folders) throws IOException {
    if (folders == null || folders.isEmpty()) {
      LAST_FOLDERS.remove(key);
    } else {
      LAST_FOLDERS.put(key, folders.get(0).toString());
    }
  }

  public void setHistory(Vector folders) {
    recent = folders;
  }

  private void remember(File chosen) {
    Vector kept = recent == null ? history : recent;
    String path = (historyDirectoriesOnly && !chosen.isDirectory() ? getChosenDirectory() : chosen).getFullPath();
    kept.remove(path);
    kept.add(0, path);
    if (kept.size() > historySize) kept.setSize(Math.max(0, historySize));
  }

  public void setOptions(FileChooserOptions wanted) {
    adopt(wanted);
    lastOptions = wanted;
    if (masks.isEmpty()) mask = wanted.mask;
    refresh();
  }

  private void adopt(FileChooserOptions wanted) {
    view.copyFrom(wanted);
    listMode = (view.viewOptions & FileChooserOptions.VIEW_NAME_ONLY) != 0;
    detailMode = !listMode;
  }

  /** A second time, the order is reversed. */
  void sortBy(int column) {
    view.sortOptions = SORTS[column] | (view.sortOptions == SORTS[column] ? File.LIST_DESCENDING : 0);
    refresh();
  }

  /** With cut or copy, the selected files are on it. */
  public FileClipboard getFileClipboard(boolean cut) {
    files.setFilesToCopy(cut);
    return FileCommands.CLIPBOARD;
  }

  public static boolean doPaste(File folder, FileChooser chooser) {
    return FileCommands.paste(folder, chooser);
  }

  public void deletePressed(int how) {
    commands.delete();
  }

  public boolean continueAfterError(File failed, Throwable error, int kind, boolean moreFollow) {
    String text = error.getMessage() + (moreFollow ? "\nGo on with the other files?" : "");
    return new MessageBox("Error", text, moreFollow ? MBYESNO : MBOK).execute() == IDYES && moreFollow;
  }

  /** What an explorer does with a file that is opened: it shows it. */
  public void runFile(File opened) {
    if (allowFileViewing) commands.view(opened);
  }

  public static void main(String[] arguments) throws Exception {
    Application.startApplication(arguments);
    new FileChooser(
      BROWSE | EXPLORER_TYPE | DIRECTORY_TREE | MULTI_SELECT,
      arguments.length > 0 ? arguments[0] : null
    ).execute();
    Application.exit(0);
  }

  public void addLink(FileChooserLink link) {
    links.add(link);
  }

  private void offerPlaces() {
    Menu menu = places.getMenu();
    menu.removeAll();
    for (Vector each : new Vector[] { links, globalLinks, recent }) {
      for (int i = 0; each != null && i < each.size(); i++) {
        Object entry = each.get(i);
        String path = entry instanceof File ? ((File) entry).getFullPath() : entry.toString();
        (entry instanceof FileChooserLink ? (FileChooserLink) entry : new FileChooserLink(path, path, null)).addToMenu(
          menu,
          null
        );
      }
    }
    places.set(Invisible | ShrinkToNothing, menu.itemsSize() == 0);
  }

  public void menuItemSelected(MenuItem item) {
    if (item.data instanceof FileChooserLink) {
      enter(((FileChooserLink) item.data).toFile(afile));
    } else if (!FileCommands.perform(item)) {
      super.menuItemSelected(item);
    }
  }

  public void switchMultiSelect(boolean on) {
    table.multiSelect = table.allowDragSelection = on;
    table.clearSelection(null);
    table.clearCursor();
  }

  public void addMask(String added) {
    if (masks.isEmpty() && fileType.isEmpty()) {
      fileType = added;
      mask = fixMask(added);
    }
    masks.add(added);
  }

  public Vector getMaskList() {
    return masks;
  }

  public String fixMask(String described) {
    int dash = described.indexOf(" - ");
    return (dash < 0 ? described : described.substring(0, dash)).trim();
  }

  public void masksChanged() {
    if (masks.isEmpty()) masks.add(mask == null ? allFilesMask : mask);
    maskChoice.removeAll();
    for (Object each : masks) maskChoice.addItem(each);
    maskChoice.select(Math.max(0, masks.indexOf(fileType)));
    refresh();
  }

  public void make(boolean remake) {
    if (!startGiven && LAST_FOLDERS.containsKey(persistentHistoryKey)) {
      setFile(afile.getNew(LAST_FOLDERS.get(persistentHistoryKey)), false);
    }
    startGiven = true;
    if (tree != null && !(tree.getTableModel() instanceof FileTree)) {
      File root = folder;
      while (root.getParentFile() != null) root = root.getParentFile();
      tree.setTableModel(new FileTree(root.getFullPath(), afile, this));
    }
    offerPlaces();
    masksChanged();
    super.make(remake);
  }

  public boolean setFile(File start) {
    return setFile(start, true);
  }

  public boolean setFile(File start, boolean show) {
    if (!start.isDirectory()) file = start.getFileExt();
    folder = afile.getNew(start.getFullPath());
    while (folder != null && !folder.isDirectory()) folder = folder.getParentFile();
    if (folder == null) folder = afile.getNew(File.getProgramDirectory());
    chosenDirectory = folder.getFullPath();
    trail.visit(folder);
    if (show) refresh();
    return true;
  }

  public void refresh() {
    boolean listsFiles = !is(DIRECTORY_SELECT) || has(SHOW_FILES_IN_DIRECTORY_SELECT);
    if (maskChoice.selectedIndex >= 0) fileType = masks.get(maskChoice.selectedIndex).toString();
    files.fileTips = (view.viewOptions & FileChooserOptions.VIEW_FILE_TIPS) != 0;
    files.setShowDetails(detailMode || !(listMode || iconMode));
    if (showWait) Gui.showWait(this, true);
    ArrayList<String> names = sorted(folder.list("*.*", listing(File.LIST_DIRECTORIES_ONLY)));
    if (listsFiles) names.addAll(
      sorted(folder.listMultiple(fixMask(fileType.isEmpty() ? allFilesMask : fileType), listing(File.LIST_FILES_ONLY)))
    );
    files.setFiles(folder, names.toArray(new String[0]));
    if (showWait) Gui.showWait(this, false);
    place.setText(chosenDirectory);
    name.setText(file);
    table.clearSelection(null);
    table.clearCursor();
    table.changeOrigin(0, 0);
    table.update(true);
  }

  private int listing(int kind) {
    boolean showsHidden = (view.viewOptions & FileChooserOptions.VIEW_HIDDEN_FILES) != 0;
    return kind | view.sortOptions | (showsHidden ? 0 : File.LIST_DONT_LIST_HIDDEN_FILES);
  }

  private ArrayList<String> sorted(String[] found) {
    ArrayList<String> names = new ArrayList<>(Arrays.asList(found == null ? new String[0] : found));
    if (view.sortOptions == File.LIST_BY_NAME) names.sort(String.CASE_INSENSITIVE_ORDER);
    return names;
  }

  void enter(File next) {
    if (next == null || has(NO_DIRECTORY_CHANGE)) return;
    if (!is(SAVE)) file = "";
    setFile(next);
  }

  public void dirUp() {
    enter(folder.getParentFile());
  }

  protected void newFileSelected(File selected) {}

  protected void showError(String text, boolean wait) {
    showError("Error", text, wait);
  }

  protected void showError(String title, String text, boolean wait) {
    new MessageBox(title, text, MBOK).execute();
  }

  private File typed() {
    String text = name.getText().trim();
    return text.isEmpty()
      ? folder
      : text.equals("..")
        ? folder.getParentFile()
        : new java.io.File(text).isAbsolute()
          ? afile.getNew(text)
          : folder.getChild(text);
  }

  public boolean canExit(int code) {
    if (code == IDCANCEL) return true;
    accepted.clear();
    File chosen = typed();
    if (chosen == null) return false;
    if (table.multiSelect && table.multipleSelected()) {
      for (String each : files.getSelectedFiles()) {
        if (folder.getChild(each).isDirectory() == is(DIRECTORY_SELECT)) accepted.add(folder.getChild(each));
      }
    } else if (chosen.isDirectory() && !is(DIRECTORY_SELECT) && !has(ACCEPT_ANY)) {
      file = "";
      enter(chosen);
    } else {
      consider(chosen);
    }
    if (accepted.isEmpty()) return false;
    chosenFiles = new Vector(Arrays.asList(getAllChosen()));
    chosenDirectory = getChosenDirectory().getFullPath();
    remember(getChosenFile());
    if (persistentHistoryKey != null) addToSavedHistory(persistentHistoryKey, getChosenFile());
    if (parameters != null) {
      parameters.set(FileChooserParameters.CHOSEN_FILE, getChosenFile());
      parameters.set(FileChooserParameters.CHOSEN_FILES, getAllChosenFiles());
    }
    return super.canExit(code);
  }

  private void consider(File chosen) {
    if (
      defaultExtension != null &&
      !is(DIRECTORY_SELECT) &&
      chosen.getFileExt().indexOf('.') < 0 &&
      (is(SAVE) || !chosen.exists())
    ) {
      chosen = afile.getNew(chosen.getFullPath() + "." + extensionOf(defaultExtension));
    }
    if (is(DIRECTORY_SELECT) ? !chosen.isDirectory() : !chosen.exists() && (has(FILE_MUST_EXIST) || is(OPEN))) {
      showError(chosen.getFileExt() + " was not found.", true);
    } else if (
      !is(SAVE) ||
      !chosen.exists() ||
      has(NO_CONFIRM_OVERWRITE) ||
      new MessageBox("Replace File", "Replace " + chosen.getFileExt() + "?", MBYESNO).execute() == IDYES
    ) {
      accepted.add(chosen);
    }
  }

  public File[] getAllChosenFiles() {
    return (File[]) accepted.toArray(new File[0]);
  }

  /** Names within the chosen directory, not paths. */
  public String[] getAllChosen() {
    String[] names = new String[accepted.size()];
    for (int i = 0; i < names.length; i++) names[i] = ((File) accepted.get(i)).getFileExt();
    return names;
  }

  public File getChosenFile() {
    return accepted.isEmpty() ? typed() : (File) accepted.get(0);
  }

  public String getChosen() {
    return getChosenFile().getFullPath();
  }

  /** The folder that holds what was chosen, even when that is a folder. */
  public File getChosenDirectory() {
    File parent = accepted.isEmpty() ? null : getChosenFile().getParentFile();
    return parent == null ? folder : parent;
  }

  private void accept() {
    if (!has(EMBEDDED)) {
      exit(IDOK);
    } else if (canExit(IDOK)) {
      notifyAction();
    }
  }

  public void action(FieldTransfer field, Editor editor) {
    switch (field.fieldName) {
      case "up":
        dirUp();
        break;
      case "goBack":
      case "goForward":
        enter(trail.step(field.fieldName.equals("goBack") ? -1 : 1));
        break;
      case "showList":
      case "showDetails":
        listMode = field.fieldName.equals("showList");
        detailMode = !listMode;
        refresh();
        break;
      case "newFolder":
        commands.makeFolder();
        break;
      case "place":
        setFile(afile.getNew(place.getText()));
        break;
      case "file":
        accept();
        break;
      default:
        super.action(field, editor);
    }
  }

  public void fieldChanged(FieldTransfer field, Editor editor) {
    if (field.dataInterface == maskChoice) refresh();
    super.fieldChanged(field, editor);
  }

  public void onControlEvent(ControlEvent event) {
    TableEvent cell = event instanceof TableEvent && event.target == table ? (TableEvent) event : null;
    int index = cell == null ? -1 : files.getFileIndex(cell.row, cell.col);
    if (index < 0) {
      super.onControlEvent(event);
      return;
    }
    File entry = files.entry(index);
    boolean isFolder = entry.isDirectory();
    if (event.type == TableEvent.SELECTION_CHANGED) {
      if (!isFolder || !is(SAVE)) {
        file = entry.getFileExt();
        name.setText(file);
      }
      newFileSelected(entry);
    } else if (isFolder) {
      enter(entry);
    } else if (has(EXPLORER_TYPE) && is(BROWSE) && !has(EMBEDDED)) {
      runFile(entry);
    } else {
      accept();
    }
  }
}
