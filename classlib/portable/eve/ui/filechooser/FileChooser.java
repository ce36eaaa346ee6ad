package eve.ui.filechooser;

import eve.fx.IImage;
import eve.fx.ImageCache;
import eve.fx.Insets;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.sys.FieldTransfer;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.Choice;
import eve.ui.Control;
import eve.ui.FileChooserLink;
import eve.ui.Input;
import eve.ui.InputStack;
import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.MessageBox;
import eve.ui.PullDownMenu;
import eve.ui.VerticalScrollPanel;
import eve.ui.data.Editor;
import eve.ui.data.InputBox;
import eve.ui.event.ControlEvent;
import eve.ui.table.TableControl;
import eve.ui.table.TableEvent;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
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

  private static final int KIND = 3;
  private static final Map<String, IImage> ICONS = new HashMap<>();
  /** The folder last used under each history key. */
  private static final Map<String, String> LAST_FOLDERS = new HashMap<>();
  private final FolderModel entries = new FolderModel();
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
    table.setTableModel(entries);
    table.multiSelect = has(MULTI_SELECT);
    table.setClickMode(has(QUICK_SELECT));
    table.clickClearsItself = false;
    table.allowDragSelection = table.multiSelect;
    defaultTags.set(TAG_INSETS, new Insets(2, 2, 2, 2));
    if (!has(NO_DIRECTORY_CHANGE)) {
      CellPanel bar = new CellPanel();
      bar.addNext(places).setCell(DONTSTRETCH);
      bar.addNext(addField(place, "place"));
      bar.addNext(tool("up", "folderup", "Parent folder")).setCell(DONTSTRETCH);
      if (!has(NO_WRITING)) bar.addNext(tool("newFolder", "newfolder", "New folder")).setCell(DONTSTRETCH);
      addLast(bar).setCell(HSTRETCH);
    }
    addLast(new VerticalScrollPanel(table)).setPreferredSize(480, 260);
    InputStack fields = new InputStack();
    fields.add((firstFocus = addField(name, "file")), "Name:");
    if (!is(DIRECTORY_SELECT)) fields.add(addField(maskChoice, "maskIndex"), "Type:");
    addLast(fields).setCell(HSTRETCH);
    addLast(extraPanel).setCell(HSTRETCH);
    if (!has(EMBEDDED)) doButtons(OKB | DEFCANCELB);
    startGiven = start != null && !start.isEmpty();
    setFile(afile.getNew(startGiven ? start : baseDir != null ? baseDir : File.getProgramDirectory()), false);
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

  private boolean has(int option) {
    return (options & option) != 0;
  }

  private static String extensionOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase();
  }

  public static void associateIcon(String extension, IImage icon) {
    ICONS.put(extensionOf(extension), icon);
  }

  public static IImage getIconForFile(String name) {
    IImage icon = ICONS.get(extensionOf(name));
    return icon == null ? ImageCache.cache.getImage("eve/page.png") : icon;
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
    } else {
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
    if (show) refresh();
    return true;
  }

  public void refresh() {
    boolean listsFiles = !is(DIRECTORY_SELECT) || has(SHOW_FILES_IN_DIRECTORY_SELECT);
    if (maskChoice.selectedIndex >= 0) fileType = masks.get(maskChoice.selectedIndex).toString();
    entries.showDetails(detailMode || !(listMode || iconMode));
    entries.list(folder, listsFiles ? fixMask(fileType.isEmpty() ? allFilesMask : fileType) : null);
    place.setText(chosenDirectory);
    name.setText(file);
    table.clearSelection(null);
    table.clearCursor();
    table.changeOrigin(0, 0);
    table.update(true);
  }

  private void enter(File next) {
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
      for (int row : table.getSelectedIndexes()) {
        if (entries.isFolder(row) == is(DIRECTORY_SELECT)) accepted.add(entries.fileAt(row));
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

  private void makeFolder() {
    String wanted = new InputBox("New Folder").input(getFrame(), "", 20);
    if (wanted == null || wanted.isEmpty()) return;
    if (folder.getChild(wanted).createDir()) {
      enter(folder.getChild(wanted));
    } else {
      showError("The folder " + wanted + " could not be made.", true);
    }
  }

  public void action(FieldTransfer field, Editor editor) {
    switch (field.fieldName) {
      case "up":
        dirUp();
        break;
      case "newFolder":
        makeFolder();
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
    int row = event instanceof TableEvent && event.target == table ? ((TableEvent) event).row : -1;
    if (row < 0 || row >= entries.numRows) {
      super.onControlEvent(event);
      return;
    }
    File entry = entries.fileAt(row);
    boolean isFolder = entries.isFolder(row);
    if (event.type == TableEvent.SELECTION_CHANGED) {
      if (!isFolder || !is(SAVE)) {
        file = entry.getFileExt();
        name.setText(file);
      }
      newFileSelected(entry);
    } else if (isFolder) {
      enter(entry);
    } else {
      accept();
    }
  }
}
