package eve.ui.data;

import eve.data.PropertyList;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.io.JavaUtf8Codec;
import eve.io.TextCodec;
import eve.io.TextReader;
import eve.io.TextWriter;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.ui.Control;
import eve.ui.Form;
import eve.ui.Frame;
import eve.ui.IFileSaver;
import eve.ui.MessageBox;
import eve.ui.event.DataChangeEvent;
import eve.ui.filechooser.FileChooser;
import eve.util.TextEncodable;
import eve.util.TextEncoder;
import eve.util.Textable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Vector;

/** Opens and saves an object as encoded text, asks for file names, and remembers unsaved changes. */
public class FileSaver implements IFileSaver, EventListener {

  public String defaultExtension;
  protected String defaultFileName = "";
  public boolean dontAppendLineFeed;
  public Exception exception;
  public File fileModel = File.getNewFile();
  public boolean hasChanged;
  public boolean ignoreParentObject = true;
  public String lastSaved;
  public Vector masks = new Vector(Collections.singleton("*.* - All Files."));
  public String openTitle = "Open file...";
  public String persistentHistoryKey;
  public boolean reportIOErrors = true;
  public String saveTitle = "Save file as...";
  public TextCodec textCodec;

  private final PropertyList properties = new PropertyList();

  public FileSaver() {}

  public FileSaver(String defaultFileName) {
    this.defaultFileName = defaultFileName;
  }

  public FileSaver(String defaultFileName, String lastSaved) {
    this(defaultFileName);
    this.lastSaved = lastSaved;
  }

  public void setDefaultFileType(String extension, String description) {
    defaultExtension = extension.substring(extension.lastIndexOf('.') + 1);
    masks.insertElementAt("*." + defaultExtension + (description == null ? "" : " - " + description), 0);
  }

  public PropertyList getProperties() {
    return properties;
  }

  public Exception getException() {
    return exception;
  }

  public boolean getHasChanged() {
    return hasChanged;
  }

  public void setHasChanged(boolean changed) {
    hasChanged = changed;
  }

  public String getLastSaved() {
    return lastSaved;
  }

  public void setLastSaved(String name) {
    lastSaved = name;
  }

  public File getSavedFile() {
    return lastSaved == null ? null : fileModel.getNew(lastSaved);
  }

  public String getInitialFile() {
    return lastSaved == null ? defaultFileName : lastSaved;
  }

  public void onEvent(Event event) {
    if (event instanceof DataChangeEvent) hasChanged = true;
  }

  public void newData(String name) {
    lastSaved = name;
    hasChanged = false;
  }

  public boolean newData(Object data, String name, Object parent) {
    if (!checkSave(data, parent)) return false;
    newData(name);
    return true;
  }

  public boolean checkExit(Form form, Object data, int code) {
    return checkSave(data instanceof Editor ? SaveableEditor.savedObjectOf((Editor) data) : data, form);
  }

  /** Offers to save changes. False if the user would rather go back. */
  public boolean checkSave(Object data, Object parent) {
    if (!hasChanged) return true;
    int answer = ask("Save Changes", "Do you want to save your changes?", Form.MBYESNOCANCEL, parent);
    return answer == Form.IDNO || (answer == Form.IDYES && save(false, data, parent));
  }

  protected FileChooserParameters getFileChooser(String type, String title, File start) {
    FileChooserParameters parameters = new FileChooserParameters();
    parameters.set(FileChooserParameters.TYPE, type);
    parameters.set(FileChooserParameters.TITLE, title);
    parameters.set(FileChooserParameters.FILE_MODEL, fileModel);
    if (start != null) parameters.set(FileChooserParameters.START_LOCATION, start);
    if (defaultExtension != null) parameters.set(FileChooserParameters.DEFAULT_EXTENSION, defaultExtension);
    if (persistentHistoryKey != null) parameters.set(FileChooserParameters.PERSISTENT_HISTORY, persistentHistoryKey);
    for (Object mask : masks) parameters.add(FileChooserParameters.FILE_MASK, mask);
    return parameters;
  }

  protected boolean exec(File model, FileChooserParameters parameters) {
    return new FileChooser(parameters).execute() != Form.IDCANCEL;
  }

  private String ask(String type, String title) {
    String initial = getInitialFile();
    FileChooserParameters parameters = getFileChooser(
      type,
      title,
      initial == null || initial.isEmpty() ? null : fileModel.getNew(initial)
    );
    return exec(fileModel, parameters) ? parameters.getChosenFile().getFullPath() : null;
  }

  public String open(Object parent) {
    return ask(FileChooserParameters.TYPE_OPEN, openTitle);
  }

  public String saveAs(Object parent) {
    return ask(FileChooserParameters.TYPE_SAVE, saveTitle);
  }

  public String save(Object parent) {
    return lastSaved == null ? saveAs(parent) : lastSaved;
  }

  protected InputStream getInputStream(String name, Object parent) throws IOException {
    return fileModel.getNew(name).toReadableStream();
  }

  protected OutputStream getOutputStream(String name, Object parent) throws IOException {
    return fileModel.getNew(name).toWritableStream(false);
  }

  protected String errorString(String name, boolean saving) {
    return (saving ? "Could not save to " : "Could not open ") + name;
  }

  private boolean failed(IOException error, String name, Object parent, boolean saving) {
    exception = error;
    if (reportIOErrors) ask("Error", errorString(name, saving) + "\n" + error.getMessage(), Form.MBOK, parent);
    return false;
  }

  /** The box lies within the parent's window, unless the parent is ignored. */
  private int ask(String title, String text, int buttons, Object parent) {
    Frame frame = ignoreParentObject || !(parent instanceof Control) ? null : ((Control) parent).getFrame();
    return new MessageBox(title, text, buttons).execute(frame);
  }

  public String openText(String name, Object parent) throws IOException {
    try (TextReader in = new TextReader(getInputStream(name, parent), codec())) {
      StringBuilder text = new StringBuilder();
      char[] part = new char[4096];
      for (int count; (count = in.read(part, 0, part.length)) > 0; ) text.append(part, 0, count);
      return text.toString();
    }
  }

  private TextCodec codec() {
    return textCodec == null ? new JavaUtf8Codec() : textCodec;
  }

  public void doOpen(Object data, String name, Object parent) throws IOException {
    if (data instanceof SaveableObject) {
      ((SaveableObject) data).openObject(fileModel.getNew(name));
    } else {
      decode(data, openText(name, parent));
    }
  }

  static void decode(Object data, String text) {
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) end--;
    if (data instanceof TextEncodable) {
      ((TextEncodable) data).textDecode(text.substring(0, end));
    } else if (data instanceof Textable) {
      ((Textable) data).setText(text);
    } else {
      TextEncoder.fromString(data, text.substring(0, end));
    }
  }

  void write(Object data, String name, Object parent) throws IOException {
    String text =
      data instanceof TextEncodable
        ? ((TextEncodable) data).textEncode()
        : data instanceof Textable
          ? ((Textable) data).getText()
          : data instanceof String
            ? (String) data
            : TextEncoder.toString(data);

    // A TextWriter keeps its errors to itself, so it only encodes.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TextWriter encoder = new TextWriter(bytes, false, codec())) {
      encoder.write(dontAppendLineFeed || text.endsWith("\n") ? text : text + "\n");
    }
    try (OutputStream out = getOutputStream(name, parent)) {
      bytes.writeTo(out);
    }
  }

  public void doSave(Object data, String name, Object parent) throws IOException {
    if (data instanceof SaveableObject) {
      ((SaveableObject) data).saveObject(fileModel.getNew(name));
    } else {
      write(data, name, parent);
    }
    lastSaved = name;
  }

  public boolean save(boolean askForName, Object data, Object parent) {
    String name = askForName ? saveAs(parent) : save(parent);
    if (name == null) return false;
    try {
      doSave(data, name, parent);
    } catch (IOException error) {
      return failed(error, name, parent, true);
    }
    newData(name);
    if (data instanceof SaveableObject) ((SaveableObject) data).savedTo(getSavedFile());
    return true;
  }

  public boolean tryOpen(Object data, String name, Object parent) {
    if (name == null) name = open(parent);
    if (name == null) return false;
    try {
      doOpen(data, name, parent);
    } catch (IOException error) {
      return failed(error, name, parent, false);
    }
    newData(name);
    return true;
  }

  /** Offers to save the current text, and then asks for a file and reads it. Null if the user cancels. */
  public String open(String current, Object parent) throws IOException {
    String name = checkSave(current, parent) ? open(parent) : null;
    if (name == null) return null;
    String text = openText(name, parent);
    newData(name);
    return text;
  }

  public String tryOpen(String current, Object parent) {
    try {
      return open(current, parent);
    } catch (IOException error) {
      failed(error, "the file", parent, false);
      return null;
    }
  }

  public boolean open(Object current, Object target, Object parent) throws IOException {
    return checkSave(current, parent) && tryOpen(target, null, parent);
  }
}
