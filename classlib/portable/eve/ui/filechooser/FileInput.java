package eve.ui.filechooser;

import eve.data.PropertyList;
import eve.fx.IImage;
import eve.io.File;
import eve.sys.FieldTransfer;
import eve.ui.Button;
import eve.ui.ButtonControl;
import eve.ui.Control;
import eve.ui.Gui;
import eve.ui.Input;
import eve.ui.data.Editor;
import eve.util.mVector;

/** An input for a file's name, with a button that opens a FileChooser. */
public class FileInput extends Editor {

  public static IImage chooseImage = loadImage("eve/choosefile.png");

  public String defaultExtension;
  public String extraDirectory = "";
  public String file = "";
  public int fileChooserOptions = FileChooser.OPEN;
  public File fileModel = File.getNewFile();
  public int frameOption = Gui.CENTER_FRAME;
  public Control input = new Input();
  public mVector masks = new mVector();
  public String persistentHistoryKey;
  public ButtonControl select = new Button(chooseImage);

  private String chooserTitle;
  private boolean assembled;

  public FileInput() {
    this(null, 20);
  }

  public FileInput(String mask, int columns) {
    modify(TakeControlEvents, 0);
    if (mask != null) masks.addElement(mask);
    input.columns = columns;
  }

  public FileInput(PropertyList properties) {
    this(properties.getString("masks", null), 20);
    fileChooserOptions = properties.getInt("fileChooserOptions", fileChooserOptions);
    defaultExtension = properties.getString("defaultExtension", null);
    if (properties.get("title") != null) setTitleAndTip(properties.getString("title", null));
  }

  public FileInput setTitleAndTip(String text) {
    title = chooserTitle = text;
    select.setToolTip(text);
    return this;
  }

  public void make(boolean remake) {
    if (!assembled) {
      assembled = true;
      addNext(addField(input, "file"), HSTRETCH);
      addLast(addField(select, "select"), DONTSTRETCH);
    }
    super.make(remake);
  }

  public String getText() {
    return assembled ? input.getText() : file;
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

  public File getFile() {
    return fileModel.getNew(getText());
  }

  protected FileChooser createFileChooser(int options, String start, File model) {
    return new FileChooser(options, start, model);
  }

  protected void setupFileChooser(FileChooser chooser) {
    if (chooserTitle != null) chooser.title = chooserTitle;
    for (Object mask : masks.toArray()) chooser.addMask(mask.toString());
    chooser.defaultExtension = defaultExtension;
    chooser.persistentHistoryKey = persistentHistoryKey;
  }

  public void selectNow() {
    FileChooser chooser = createFileChooser(
      fileChooserOptions,
      getText().isEmpty() ? extraDirectory : getText(),
      fileModel
    );
    setupFileChooser(chooser);
    if (chooser.execute(null, frameOption) != IDCANCEL) newFileSelected(chooser.getChosen());
  }

  public void newFileSelected(String name) {
    setText(name);
    notifyDataChange();
  }

  public void action(FieldTransfer field, Editor editor) {
    if (field.dataInterface != select) {
      super.action(field, editor);
      return;
    }
    currentEvent.consumed = true;
    selectNow();
  }
}
