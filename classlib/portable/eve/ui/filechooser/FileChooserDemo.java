package eve.ui.filechooser;

import eve.io.File;
import eve.ui.CellPanel;
import eve.ui.data.Editor;
import eve.ui.data.LiveObject;
import eve.ui.data.UIBuilder;
import eve.util.mString;

/** The settings of a file chooser, as data that can be edited and then tried. */
public class FileChooserDemo extends LiveObject implements Runnable {

  public File aFile = File.getNewFile();
  public boolean asABrowser;
  public boolean browseOnly;
  public String chooserTitle = "";
  public boolean doExec = true;
  public boolean explorer;
  public String initial = "";
  /** With a bar between each two. */
  public String masks = "";
  public boolean multiSelect;
  public boolean quickSelect;
  public boolean showTree;
  public String title = "File Chooser";
  /** BROWSE, SAVE, OPEN or DIRECTORY_SELECT. */
  public int type = FileChooser.OPEN;
  public boolean useImages;

  public FileChooserDemo() {}

  public static void main(String[] arguments) {
    liveMain(FileChooserDemo.class.getName(), arguments);
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    editor.title = title;
    UIBuilder builder = addMeToPanel(panel, editor, "chooserTitle,initial,masks");
    builder.addChoice("type", "Type", new String[] { "Browse", "Save", "Open", "Folder" });
    builder.addAll("browseOnly,explorer,multiSelect,quickSelect,showTree,useImages");
    builder.add("run", "Show");
  }

  public void action(String name, Editor editor) {
    if (name.equals("run")) run();
  }

  public void run() {
    runDemo(doExec);
  }

  /** With wait, this returns when the chooser has closed. */
  public void runDemo(boolean wait) {
    int options =
      (asABrowser ? FileChooser.BROWSE : type) |
      (explorer || asABrowser ? FileChooser.EXPLORER_TYPE : 0) |
      (browseOnly ? FileChooser.NO_WRITING : 0) |
      (multiSelect ? FileChooser.MULTI_SELECT : 0) |
      (quickSelect ? FileChooser.QUICK_SELECT : 0) |
      (showTree ? FileChooser.DIRECTORY_TREE : 0);
    FileChooser chooser = useImages
      ? new ImageFileChooser(options, initial, aFile)
      : new FileChooser(options, initial, aFile);
    if (!chooserTitle.isEmpty()) chooser.title = chooserTitle;
    for (String mask : mString.split(masks, '|')) {
      if (!mask.isEmpty()) chooser.addMask(mask);
    }
    chooser.exec(wait);
    if (wait) chooser.waitUntilClosed();
  }
}
