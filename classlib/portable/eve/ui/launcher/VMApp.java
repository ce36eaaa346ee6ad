package eve.ui.launcher;

import eve.data.Property;
import eve.data.PropertyList;
import eve.fx.IImage;
import eve.fx.Picture;
import eve.io.FileChooserParameters;
import eve.io.filestore.FileStore;
import eve.server.RemoteAppEntry;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.Form;
import eve.ui.Frame;
import eve.ui.Gui;
import eve.ui.Input;
import eve.ui.VMOptions;
import eve.ui.data.Editor;
import eve.ui.data.LiveObject;
import eve.util.FormattedDataSource;
import evemaker.launch.AppFiles;
import evemaker.launch.VmCommand;
import evemaker.ui.Notice;
import evemaker.ui.Sections;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An application in the Launcher's list: where it is, how it is started and how it is shown. */
public class VMApp extends LiveObject {

  public static final int ADD_NEW = 2;

  private static final String INSTALL_FILE = "_install_.txt";

  public String _fields =
    "startClass,name,args,target,programDir,execWithEve,install,vmArgs,imageName,classPaths,category";
  public String name = "";
  public String category = "Eve";
  /** An .eve file, a jar, a zip or a folder of classes; without execWithEve, any program. */
  public String target = "";
  public boolean execWithEve = true;
  /** If empty, the archive's own command line says. */
  public String startClass = "";
  public String args = "";
  public String vmArgs = "";
  public String programDir = "";
  /** More places for classes, with a semicolon between them. */
  public String classPaths = "";
  /** Which section of the install file describes it. */
  public int install;
  /** A picture in the archive or on the disk. */
  public String imageName = "";
  public IImage image;

  private PropertyList sections;

  /** The target's name, without its folder and extension. */
  public String baseName() {
    return new File(target).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** For each section of the install file, a PropertyList under its name. Null if there is no such file. */
  public PropertyList getInstallProperties(FileStore store) {
    try {
      return sectionsOf(store);
    } catch (IOException e) {
      return null;
    }
  }

  private static PropertyList sectionsOf(Object place) throws IOException {
    PropertyList all = new PropertyList();
    PropertyList section = null;
    for (String written : AppFiles.readText(place, INSTALL_FILE).split("[\r\n]")) {
      String line = written.trim();
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) all.add(
        line.substring(1, line.length() - 1),
        (section = new PropertyList())
      );
      else if (section != null && equals > 0) section.set(
        line.substring(0, equals).trim(),
        line.substring(equals + 1).trim()
      );
    }
    return all.isEmpty() ? null : all;
  }

  /** Reads the target's install file, which it gives, and its icon. Null if it has none, or cannot be read. */
  public PropertyList load() {
    try {
      readTarget();
    } catch (IOException e) {
      sections = null;
    }
    return sections;
  }

  /** Gives the target's own command line. */
  private List<String> readTarget() throws IOException {
    sections = null;
    image = new File(imageName).isAbsolute()
      ? pictureIn(new File(imageName).getParent(), new File(imageName).getName())
      : null;
    if (!execWithEve) return new ArrayList<>();
    Object place = AppFiles.open(target);
    try {
      sections = sectionsOf(place);
      if (image == null) image = pictureIn(place, imageName);
      if (image == null) image = pictureIn(place, PropertyList.getString(chosenProperties(), "Icon", ""));
      return AppFiles.commandLine(place);
    } finally {
      AppFiles.close(place);
    }
  }

  /** Null for what is missing or no picture, since the application runs without one. */
  private static IImage pictureIn(Object place, String name) {
    try {
      String path = name.replace('\\', '/').replaceFirst("^/", "");
      // An install file leaves the extension out.
      byte[] bytes = AppFiles.read(Collections.singletonList(place), path + ".png");
      if (bytes == null) bytes = AppFiles.read(Collections.singletonList(place), path);
      return bytes == null ? null : new Picture(new FormattedDataSource().set(bytes, 0, bytes.length), 0);
    } catch (IOException | RuntimeException unusable) {
      return null;
    }
  }

  public PropertyList chosenProperties() {
    return sections == null || install < 0 || install >= sections.size()
      ? null
      : (PropertyList) ((Property) sections.get(install)).value;
  }

  /** Takes the fields from a section of the install file, after {@link #load}. */
  public boolean selectInstall(int index) {
    if (sections == null || index < 0 || index >= sections.size()) return false;
    install = index;
    PropertyList chosen = chosenProperties();
    name = chosen.getString("Name", ((Property) sections.get(index)).name);
    category = chosen.getString("Category", "Eve");
    startClass = chosen.getString("Class", "");
    args = chosen.getString("Arguments", "");
    vmArgs = chosen.getString("VMOptions", "");
    imageName = chosen.getString("Icon", "");
    return true;
  }

  /** Describes the application in a file. If that cannot be done it tells the user, and gives false. */
  public boolean makeFrom(String path, Frame parent) {
    try {
      describe(path);
      return true;
    } catch (IOException e) {
      new Notice("It cannot be added", e.getMessage()).execute(parent);
      return false;
    }
  }

  void describe(String path) throws IOException {
    target = new File(path).getAbsolutePath();
    readTarget();
    if (!selectInstall(0)) name = baseName();
  }

  /** Starts it in a process of its own. If that cannot be done it tells the user, and gives false. */
  public boolean run() {
    return start(null) != null;
  }

  Process start(Frame parent) {
    try {
      VMOptions options = VMOptions.getVMOptions();
      if (!new File(target).exists() && (execWithEve || new File(target).isAbsolute())) {
        throw new IOException("There is no file " + target + ". Choose Edit to say where it is now.");
      }
      List<String> words = execWithEve ? vmWords() : VmCommand.words(args);
      if (!execWithEve) words.add(0, target);
      File folder = programDir.isEmpty() ? new File(target).getParentFile() : new File(programDir);
      return execWithEve
        ? Processes.startVm(options, words, folder)
        : Processes.start(new ProcessBuilder(words).directory(folder));
    } catch (IOException e) {
      new Notice(name + " cannot be started", e.getMessage()).execute(parent);
      return null;
    }
  }

  /** An archive is run by its own command line, unless that starts another class. */
  private List<String> vmWords() throws IOException {
    List<String> stored = readTarget();
    if (startClass.isEmpty() && stored.isEmpty()) throw new IOException(
      target + " names no class to start. Choose Edit, and give one."
    );
    boolean byOwnLine = startClass.isEmpty() || stored.contains(startClass);
    List<String> places = otherPlaces();
    if (!byOwnLine) places.add(0, target);
    List<String> words = VmCommand.words(vmArgs);
    if (!programDir.isEmpty() || !byOwnLine) Collections.addAll(
      words,
      "/d",
      programDir.isEmpty() ? new File(target).getParent() : programDir
    );
    if (!places.isEmpty()) Collections.addAll(words, "-cp", String.join(File.pathSeparator, places));
    words.add(byOwnLine ? target : startClass);
    words.addAll(VmCommand.words(args));
    return words;
  }

  private List<String> otherPlaces() {
    List<String> places = new ArrayList<>();
    for (String path : classPaths.split(";")) {
      if (!path.trim().isEmpty()) places.add(
        new File(path.trim()).isAbsolute() ? path.trim() : new File(new File(target).getParent(), path.trim()).getPath()
      );
    }
    return places;
  }

  /** With fileByFile an archive is not sent whole. Null for what is no Eve application, or cannot be read. */
  public RemoteAppEntry toRemoteAppEntry(boolean fileByFile) {
    try {
      List<String> stored = readTarget();
      String first = startClass.isEmpty() ? AppFiles.startingClassIn(stored) : startClass;
      if (!execWithEve || first == null) return null;
      RemoteAppEntry entry = new RemoteAppEntry(name, first);
      int at = stored.indexOf(first);
      entry.vmOptions = (VmCommand.line(stored.subList(0, Math.max(at, 0))) + " " + vmArgs).trim();
      entry.arguments = args.isEmpty() && at >= 0 ? VmCommand.line(stored.subList(at + 1, stored.size())) : args;
      List<String> places = otherPlaces();
      if (fileByFile || !places.isEmpty() || new File(target).isDirectory()) places.add(0, target);
      else if (target.toLowerCase().endsWith(".eve")) entry.eveFile = new eve.io.File(target);
      else entry.zipFile = new eve.io.File(target);
      for (String path : places) entry.directories.add(AppFiles.open(path));
      return entry;
    } catch (IOException e) {
      return null;
    }
  }

  public void copyFrom(Object other) {
    super.copyFrom(other);
    if (!(other instanceof VMApp)) return;
    image = ((VMApp) other).image;
    sections = ((VMApp) other).sections;
  }

  public String getName() {
    return name;
  }

  public IImage getIcon() {
    return image;
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    editor.title = options == ADD_NEW ? "Add Application" : "Edit Application";
    Sections page = new Sections();
    page.heading("In the list");
    editor.firstFocus = page.row("Title", editor.addField(new Input(), "name"));
    page.row("Category", editor.addField(new Input(), "category"));
    page.row("Icon", editor.addField(Sections.pathInput(FileChooserParameters.TYPE_OPEN), "imageName"));
    page.heading("Starting it");
    page
      .row("File", editor.addField(Sections.pathInput(FileChooserParameters.TYPE_OPEN), "target"))
      .setPreferredSize(Gui.isPDA ? 120 : 320, -1);
    page.row("Class", editor.addField(new Input(), "startClass"));
    page.row("Arguments", editor.addField(new Input(), "args"));
    page.row("VM options", editor.addField(new Input(), "vmArgs"));
    page.row("Class path", editor.addField(new Input(), "classPaths"));
    page.row("Folder", editor.addField(Sections.pathInput(FileChooserParameters.TYPE_DIRECTORY_SELECT), "programDir"));
    page.wide(editor.addField(new CheckBox("It runs on the Eve VM"), "execWithEve"));
    panel.addLast(page);
  }

  public boolean editorCanExit(Editor editor, int code) {
    if (code == Form.IDCANCEL) return true;
    editor.fromControls();
    if (!name.trim().isEmpty() && !target.trim().isEmpty()) return true;
    new Notice(editor.title, "An application needs a title and a file.").execute(editor.getFrame());
    return false;
  }
}
