package eve.ui;

import eve.data.PropertyList;
import eve.fx.IImage;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;

/** An input for a file's name, with a button that opens a file chooser. */
public class FileInput extends Form {

  public boolean alwaysUseSimpleFileChooser;
  public IImage chooseImage = loadImage("eve/choosefile.png");
  public String file = "";
  public Class fileChooserClass;
  public FileChooserParameters fileChooserParameters = new FileChooserParameters();
  public int frameOption = Gui.CENTER_FRAME;
  public String initialDirectory;
  public Control input = new Input();
  public ButtonControl select = new Button(chooseImage);

  private boolean assembled;

  public FileInput() {
    modify(TakeControlEvents, 0);
    input.columns = 20;
  }

  public FileInput(PropertyList parameters) {
    this();
    if (parameters != null) fileChooserParameters.set(parameters);
  }

  public FileInput(String type, int options) {
    this();
    fileChooserParameters.set(FileChooserParameters.TYPE, type);
    fileChooserParameters.setInt(FileChooserParameters.OPTIONS, options);
  }

  public FileInput setTitleAndTip(String title) {
    fileChooserParameters.set(FileChooserParameters.TITLE, title);
    select.setToolTip(title);
    return this;
  }

  public void make(boolean remake) {
    if (!assembled) {
      assembled = true;
      addNext(input, HSTRETCH);
      addLast(select, DONTSTRETCH);
    }
    super.make(remake);
  }

  public String getText() {
    return input.getText();
  }

  public void setText(String name) {
    file = name == null ? "" : name;
    input.setText(file);
  }

  public void setData(Object data) {
    setText(data instanceof File ? ((File) data).getFullPath() : data == null ? "" : data.toString());
  }

  public void getData(Object destination) {
    if (destination instanceof File) ((File) destination).setText(getText());
  }

  public File getFileModel() {
    return (File) fileChooserParameters.getValue(FileChooserParameters.FILE_MODEL, File.getNewFile());
  }

  public File getFile() {
    return getText().isEmpty() ? null : getFileModel().getNew(getText());
  }

  protected Form createFileChooser() {
    if (fileChooserClass == null || fileChooserClass == SimpleFileChooser.class) {
      return alwaysUseSimpleFileChooser || fileChooserClass != null
        ? new SimpleFileChooser(fileChooserParameters)
        : Gui.getBestFileChooser(fileChooserParameters, getFileModel());
    }
    try {
      return (Form) ((Class<?>) fileChooserClass)
        .getConstructor(FileChooserParameters.class)
        .newInstance(fileChooserParameters);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalArgumentException(
        fileChooserClass + " needs a constructor that takes FileChooserParameters",
        fault
      );
    }
  }

  protected void setupFileChooser(Form chooser) {}

  public void selectNow() {
    String start = getText().isEmpty() ? initialDirectory : getText();
    if (start != null) fileChooserParameters.set(FileChooserParameters.START_LOCATION, start);
    Form chooser = createFileChooser();
    setupFileChooser(chooser);
    if (chooser.execute(null, frameOption) == IDCANCEL) return;
    Object chosen = fileChooserParameters.getValue(FileChooserParameters.CHOSEN_FILE, null);
    if (chosen != null) newFileSelected(chosen instanceof File ? ((File) chosen).getFullPath() : chosen.toString());
  }

  public void newFileSelected(String name) {
    setText(name);
    notifyDataChange();
  }

  public void onDataChangeEvent(DataChangeEvent event) {
    file = getText();
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type != ControlEvent.PRESSED || event.target != select) return;
    event.consumed = true;
    selectNow();
  }
}
