package eve.ui.filechooser;

import eve.fx.IImage;
import eve.ui.Gui;
import eve.ui.data.Editor;
import evemaker.launch.Switches;
import java.util.Vector;

/** The kinds and options of file choosers. */
public class FileChooserBase extends Editor {

  public static final int ACCEPT_ANY = 64;
  public static final int BROWSE = 0;
  public static final int DESKTOP_VERSION = 0x200;
  public static final int DIRECTORY_SELECT = 3;
  public static final int DIRECTORY_TREE = 16;
  public static final int DONT_SHOW_FILE_EXTENSION = 0x100000;
  public static final int EMBEDDED = 0x10000;
  public static final int EXPLORER_TYPE = 0x2000;
  public static final int EXTRA_CONTROL = 0x800;
  public static final int FILE_MUST_EXIST = 8;
  public static final int INSTALL_SELECT = 0x100;
  public static final int LAUNCHER_TYPE = 0x6000;
  public static final int MULTI_SELECT = 0x1000;
  public static final int NO_CONFIRM_OVERWRITE = 0x400;
  public static final int NO_DIRECTORY_CHANGE = 32;
  public static final int NO_EXECUTE = 0x8000;
  public static final int NO_WRITING = 128;
  public static final int OPEN = 2;
  public static final int QUICK_SELECT = 4;
  public static final int READ_ONLY = 128;
  public static final int SAVE = 1;
  public static final int SHOW_FILES_IN_DIRECTORY_SELECT = 0x20000;

  public static String allFilesMask = "*.* - All Files.";
  public static boolean allowFileViewing = true;
  public static boolean alwaysUsePopupInputs;
  public static IImage computer = loadImage("eve/computer.png");
  public static boolean desktopWide = Switches.screenWidth == 0 || Gui.screenIs(Gui.DESKTOP_WIDTH);
  public static IImage drive = loadImage("eve/drive.png");
  public static IImage folderUp = loadImage("eve/folderup.png");
  public static IImage handHeld = loadImage("eve/handheld.png");
  /** Those that a chooser was last given, and that the next one starts with. */
  public static FileChooserOptions lastOptions;
  public static IImage palm = loadImage("eve/palm.png");
  public static Vector globalLinks = new Vector();
  public static Vector history = new Vector();
  public static boolean historyDirectoriesOnly = true;
  public static int historySize = 10;
  public static boolean wideScreen = Switches.screenWidth == 0 || Gui.screenIs(Gui.WIDE_SCREEN);
  public String chosenDirectory;
  /** Names within chosenDirectory. */
  public Vector chosenFiles = new Vector();
}
