package eve.sys.registry;

import eve.sys.IRegistryKey;
import eve.sys.Vm;
import eve.util.mString;
import java.io.IOException;
import java.util.Arrays;

/** Windows's registry by its numbered roots, and its special folders. */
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

  /** The name of each HKEY number. */
  public static String[] roots = {
    "",
    "HKEY_CLASSES_ROOT",
    "HKEY_CURRENT_USER",
    "HKEY_LOCAL_MACHINE",
    "HKEY_USERS",
    "HKEY_CURRENT_CONFIG",
    "HKEY_DYN_DATA",
  };

  private static final String FOLDERS = "\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders";
  /** The registry's name for each FOLDER number that is a folder on the disk. */
  private static final String FOLDER_NAMES =
    "Desktop,,Programs,,,Personal,Favorites,Startup,Recent,SendTo,,Start Menu,,,,,Desktop,,,NetHood,Fonts,Templates";

  public static boolean isInitialized(boolean remote) {
    return !remote && isNativeInitialized();
  }

  public static boolean isNativeInitialized() {
    return java.io.File.separatorChar == '\\';
  }

  public static int getPlatform() {
    return isNativeInitialized() ? PLATFORM_WIN32_NT : PLATFORM_UNKNOWN;
  }

  /** Null except on Windows. */
  public static IRegistryKey getLocalRegistry() {
    return isNativeInitialized() ? eve.sys.Registry.getLocalRegistry() : null;
  }

  /** Null if there is no such key, and it is not to be made. Windows checks the right to write at each change. */
  public static IRegistryKey getLocalKey(int root, String path, boolean forWriting, boolean create) {
    return isNativeInitialized()
      ? Vm.getRegistryKey(false, root == 0 ? path : roots[root] + "\\" + path, forWriting, create)
      : null;
  }

  /** Gives the HKEY number that the path starts with, or 0, and adds the rest of it to the buffer. */
  public static int toRootAndPath(String full, StringBuffer rest) {
    String path = full.startsWith("\\") ? full.substring(1) : full;
    int end = (path + "\\").indexOf('\\');
    rest.append(end == path.length() ? path : path.substring(end + 1));
    return Math.max(0, Arrays.asList(roots).indexOf(path.substring(0, end)));
  }

  /** Null if Windows has no such folder, or this is not Windows. */
  public static String getSpecialFolder(int folder) {
    return folderOf(folder, false);
  }

  public static String getSystemFolder(int folder, int options) throws IOException {
    boolean isShared = (options & OPTION_ALL_USERS) != 0;
    String found =
      folder == SYSTEM_FOLDER_DOCUMENTS_AND_SETTINGS
        ? System.getenv(isShared ? "ALLUSERSPROFILE" : "USERPROFILE")
        : folderOf(folder == SYSTEM_FOLDER_MY_DOCUMENTS ? FOLDER_PERSONAL : folder, isShared);
    if (found == null) throw new IOException("Unknown folder: " + folder);
    return found;
  }

  private static String folderOf(int folder, boolean isShared) {
    if (folder == FOLDER_WINDOWS) return System.getenv("SystemRoot");
    String[] names = mString.split(FOLDER_NAMES, ',');
    if (folder < 0 || folder >= names.length || names[folder].isEmpty()) return null;
    String name = !isShared
      ? names[folder]
      : folder == FOLDER_PERSONAL
        ? "Common Documents"
        : "Common " + names[folder];
    return eve.sys.Registry.readRegistryString(
      roots[isShared ? HKEY_LOCAL_MACHINE : HKEY_CURRENT_USER] + FOLDERS,
      name
    );
  }

  public static boolean createShortcut(String target, String arguments, String shortcut) {
    throw new UnsupportedOperationException("eve.sys.registry.Registry.createShortcut is not implemented");
  }

  /** Null, as is the next, unless the program has put a device's registry in {@link eve.sys.Registry#registries}. */
  public static IRegistryKey getRemoteRegistry() {
    return eve.sys.Registry.getRemoteRegistry();
  }

  public static IRegistryKey getRemoteKey(int root, String path, boolean forWriting, boolean create) {
    return Vm.getRegistryKey(true, root == 0 ? path : roots[root] + "\\" + path, forWriting, create);
  }
}
