import eve.io.File;
import eve.io.FileChooserParameters;
import eve.sys.Device;
import eve.ui.Console;
import eve.ui.FontInput;
import eve.ui.Form;
import eve.ui.IconMenu;
import eve.ui.MenuItem;
import eve.ui.ScrollBarPanel;
import eve.ui.SimpleFileChooser;

/** An icon menu, a console, a font input and the simple file chooser. */
public class Extras extends Form {

  private final Console console = new Console();

  public Extras() {
    IconMenu icons = new IconMenu();
    icons.addItem(loadImage("eve/opensmall.png"), "Choose");
    icons.addItem(loadImage("eve/textsmall.png"), "Flood");
    icons.addItem(loadImage("eve/stop.png"), "Question");
    addLast(icons, HSTRETCH);
    addLast(new FontInput(), HSTRETCH);
    console.rows = 5;
    console.columns = 30;
    console.maxLines = 100;
    addLast(new ScrollBarPanel(console));
  }

  public void menuItemSelected(MenuItem item) {
    if (item.equals("Flood")) {
      for (int i = 0; i < 500; i++) console.append("line " + i + "\n", true);
      System.out.println(console.getNumLines());
    } else if (item.equals("Question")) {
      System.out.println(Device.messageBox("Question", "Go on?", Device.MB_TYPE_YESNO) == Device.IDNO);
    } else {
      FileChooserParameters parameters = new FileChooserParameters();
      parameters.set(FileChooserParameters.START_LOCATION, new java.io.File("").getAbsolutePath());
      parameters.set(FileChooserParameters.FILE_MASK, "*.txt - Texts");
      new SimpleFileChooser(parameters).execute();
      System.out.println(((File) parameters.getValue(FileChooserParameters.CHOSEN_FILE, null)).getFileExt());
    }
  }
}
