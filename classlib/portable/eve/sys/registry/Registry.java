package eve.sys.registry;

/** Windows shortcuts, which this library does not make. */
public class Registry {

  public static final int FOLDER_BITBUCKET = 10;
  public static final int FOLDER_CONTROLS = 3;
  public static final int FOLDER_DESKTOP = 0;
  public static final int FOLDER_DESKTOPDIRECTORY = 16;
  public static final int FOLDER_DRIVES = 17;
  public static final int FOLDER_FAVORITES = 6;
  public static final int FOLDER_FONTS = 20;
  public static final int FOLDER_NETHOOD = 19;
  public static final int FOLDER_NETWORK = 18;
  public static final int FOLDER_PERSONAL = 5;
  public static final int FOLDER_PRINTERS = 4;
  public static final int FOLDER_PROGRAMS = 2;
  public static final int FOLDER_RECENT = 8;
  public static final int FOLDER_SENDTO = 9;
  public static final int FOLDER_STARTMENU = 11;
  public static final int FOLDER_STARTUP = 7;
  public static final int FOLDER_TEMPLATES = 21;
  public static final int FOLDER_WINDOWS = -1;
  public static final int HKEY_CLASSES_ROOT = 1;
  public static final int HKEY_CURRENT_CONFIG = 5;
  public static final int HKEY_CURRENT_USER = 2;
  public static final int HKEY_DYN_DATA = 6;
  public static final int HKEY_LOCAL_MACHINE = 3;
  public static final int HKEY_USERS = 4;
  public static final int NOT_INITIALIZED_ERROR = -1;
  public static final int OPTION_ALL_USERS = 1;
  public static final int PLATFORM_LINUX = 100;
  public static final int PLATFORM_UNKNOWN = -1;
  public static final int PLATFORM_WIN32_NT = 2;
  public static final int PLATFORM_WIN32_WINDOWS = 1;
  public static final int PLATFORM_WIN32s = 0;
  public static final int ROOT_NAME_SPECIFIED_IN_PATH = 0;
  public static final int SHORTCUT_OPTION_USE_EXACT_NAME = 1;
  public static final int SHORTCUT_RETURN_DESCRIPTION_NOT_USED = 1;
  public static final int SYSTEM_FOLDER_DESKTOP = 0;
  public static final int SYSTEM_FOLDER_DOCUMENTS_AND_SETTINGS = 1;
  public static final int SYSTEM_FOLDER_MY_DOCUMENTS = 100;
  public static final int SYSTEM_FOLDER_STARTMENU = 11;
  public static final int SYSTEM_FOLDER_WINDOWS = -1;

  /** False: a program asks this before it uses the registry, and there is none to use. */
  public static boolean isInitialized(boolean remote) {
    return false;
  }

  public static boolean createShortcut(String target, String arguments, String shortcut) {
    throw new UnsupportedOperationException("eve.sys.registry.Registry.createShortcut is not implemented");
  }
}
