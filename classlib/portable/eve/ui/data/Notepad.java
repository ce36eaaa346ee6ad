package eve.ui.data;

import eve.ui.Application;
import eve.ui.CheckBox;
import eve.ui.Menu;
import eve.ui.ScrollBarPanel;
import eve.ui.TextPad;
import java.io.IOException;

/** An editor of text files. */
public class Notepad extends AppForm {

  public boolean autoWrap = true;
  protected Menu fileMenu;
  public FontChooser fontChooser = new FontChooser();
  public FileSaver saver = new FileSaver();
  public TextPad textPad;
  public String theText = "";

  public Notepad() {
    this(new TextPad(20, 60));
  }

  public Notepad(TextPad pad) {
    super(false, false);
    title = "Eve Notepad";
    textPad = pad;
    saver.dontAppendLineFeed = true;
    fileMenu = addStandardFileMenu().getMenu();
    addToolButton("chooseFont", "Font");
    tools.addNext(addField(new CheckBox("Wrap"), "autoWrap")).setCell(DONTSTRETCH);
    data.addLast(new ScrollBarPanel((TextPad) addField(pad, "theText")));
    fontChooser.fromFont(pad.getFont());
    firstFocus = pad;
  }

  public static void main(String[] args) throws IOException {
    Application.startApplication(args);
    Notepad notepad = new Notepad();
    if (args.length > 0) notepad.open(args[0]);
    notepad.execute();
    Application.exit(0);
  }

  public boolean open(String name) throws IOException {
    replace(saver.openText(name, this), name);
    return true;
  }

  private void replace(String text, String name) {
    theText = text;
    toControls("theText");
    saver.newData(name);
  }

  /** Offers to save changes. False if the user would rather go back. */
  public boolean checkChange() {
    textPad.updateData();
    return saver.checkSave(theText, this);
  }

  public boolean canExit(int code) {
    return checkChange() && super.canExit(code);
  }

  public void update() {
    textPad.wrapToScreenSize = autoWrap;
    textPad.update();
  }

  public void fieldChanged(String name, Editor editor) {
    if (name.equals("theText")) saver.hasChanged = true;
    if (name.equals("autoWrap")) update();
    super.fieldChanged(name, editor);
  }

  public void action(String name, Editor editor) {
    textPad.updateData();
    if (name.equals("New")) {
      if (checkChange()) replace("", null);
    } else if (name.equals("Open")) {
      String text = saver.tryOpen(theText, this);
      if (text != null) replace(text, saver.lastSaved);
    } else if (name.equals("Save") || name.equals("Save As")) {
      saver.save(!name.equals("Save"), theText, this);
    } else if (name.equals("Exit")) {
      exit(IDOK);
    } else if (!name.equals("chooseFont")) {
      super.action(name, editor);
    } else if (fontChooser.input("Font", 0)) {
      textPad.font = fontChooser.toFont();
      update();
    }
  }
}
