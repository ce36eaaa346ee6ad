package eve.io;

import eve.data.PropertyList;
import eve.fx.ImageCache;
import eve.fx.ImageTool;
import eve.sys.ImageData;
import java.util.Hashtable;

/** What a file chooser should offer, and what was chosen. */
public class FileChooserParameters extends PropertyList {

  public static final String CHOSEN_FILE = "chosenFile";
  public static final String CHOSEN_FILES = "chosenFiles";
  public static final String DEFAULT_EXTENSION = "defaultExtension";
  public static final String FILE_MASK = "mask";
  public static final String FILE_MODEL = "fileModel";
  public static final String FILE_TYPE_HINT = "fileType";
  public static final String ICONS = "icons";
  public static final String LOCATION = "location";
  public static final String OPTIONS = "options";
  public static final int OPTION_ACCEPT_ANY = 64;
  public static final int OPTION_DESKTOP_VERSION = 512;
  public static final int OPTION_DIRECTORY_TREE = 16;
  public static final int OPTION_DONT_SHOW_FILE_EXTENSION = 0x100000;
  public static final int OPTION_FILE_MUST_EXIST = 8;
  public static final int OPTION_INSTALL_SELECT = 256;
  public static final int OPTION_MULTI_SELECT = 4096;
  public static final int OPTION_NO_CONFIRM_OVERWRITE = 1024;
  public static final int OPTION_NO_DIRECTORY_CHANGE = 32;
  public static final int OPTION_NO_EXECUTE = 0x8000;
  public static final int OPTION_QUICK_SELECT = 4;
  public static final int OPTION_READ_ONLY = 128;
  public static final int OPTION_SHOW_FILES_WITH_DIRECTORY_SELECT = 0x20000;
  public static final int OPTION_SIMPLE = 0x100020;
  public static final String PERSISTENT_HISTORY = "persistentHistory";
  public static final String START_LOCATION = "startLocation";
  public static final String TITLE = "title";
  public static final String TYPE = "type";
  public static final String TYPE_BROWSE = "browse";
  public static final String TYPE_DIRECTORY_SELECT = "directory";
  public static final String TYPE_OPEN = "open";
  public static final String TYPE_SAVE = "save";

  private static final int DOUBLE_SIZE = 32;
  private static final Hashtable FILE_ICONS = new Hashtable();

  /** The icons that every file chooser shows, by extension in capitals. A value is an image or a resource's name. */
  public static Hashtable getFileIconsHashtable() {
    return FILE_ICONS;
  }

  public static void associateFileIcon(String extension, ImageData icon, Hashtable icons) {
    associateFileIcon(icons, extension, icon);
  }

  public static void associateFileIcon(Hashtable icons, String extension, Object icon) {
    (icons == null ? FILE_ICONS : icons).put(keyOf(extension), icon);
  }

  private static String keyOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toUpperCase(java.util.Locale.ROOT);
  }

  public static ImageData getFileIcon(String name, Hashtable icons, ImageData fallback) {
    Object icon = (icons == null ? FILE_ICONS : icons).get(keyOf(name));
    if (icon instanceof String) icon = ImageCache.cache.getImage((String) icon);
    return icon instanceof ImageData ? (ImageData) icon : fallback;
  }

  /** Scales each icon to twice the usual 16 pixels. */
  public static void doubleSizeAll(Hashtable icons) {
    for (Object key : icons.keySet().toArray()) {
      ImageData icon = getFileIcon(key.toString(), icons, null);
      if (icon != null) icons.put(key, ImageTool.scale(icon, DOUBLE_SIZE, DOUBLE_SIZE, 0));
    }
  }

  public int setOptions(int on, int off) {
    int options = (getInt(OPTIONS, 0) & ~off) | on;
    setInt(OPTIONS, options);
    return options;
  }

  public File getChosenFile() {
    File[] files = getChosenFiles();
    return files.length == 0 ? null : files[0];
  }

  public File[] getChosenFiles() {
    File one = (File) getValue(CHOSEN_FILE, null);
    return (File[]) getValue(CHOSEN_FILES, one == null ? new File[0] : new File[] { one });
  }
}
