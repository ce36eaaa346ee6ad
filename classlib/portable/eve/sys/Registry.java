package eve.sys;

import eve.io.File;
import eve.util.mString;
import evemaker.launch.VmCommand;
import java.io.IOException;
import java.util.Hashtable;
import java.util.List;

/** The user's environment, and Windows's registry. Elsewhere the registry is empty and takes nothing, as in the original. */
public class Registry {

  public static final int ASSOCIATE_VM_APPLICATION = 1;
  public static final String REGISTRY_LOCAL = "local_registry";
  public static final String REGISTRY_REMOTE = "remote_registry";

  private static final String CLASSES = "HKEY_CLASSES_ROOT\\";
  private static final String USERS_CLASSES = "HKEY_CURRENT_USER\\Software\\Classes\\";
  private static final String OPEN_COMMAND = "\\shell\\open\\command";

  /** The root key under each REGISTRY name. A program may put its own here. */
  public static Hashtable registries = new Hashtable();

  public static synchronized IRegistryKey getLocalRegistry() {
    if (registries == null) registries = new Hashtable();
    if (!registries.containsKey(REGISTRY_LOCAL)) {
      boolean isWindows = java.io.File.separatorChar == '\\';
      registries.put(
        REGISTRY_LOCAL,
        isWindows ? new WindowsRegistryKey("Registry", "", null) : new RegistryKeyObject("Registry")
      );
    }
    return (IRegistryKey) registries.get(REGISTRY_LOCAL);
  }

  /** Null unless the program has supplied one: a device's registry is reached through ActiveSync. */
  public static IRegistryKey getRemoteRegistry() {
    return registries == null ? null : (IRegistryKey) registries.get(REGISTRY_REMOTE);
  }

  public static Object readRegistryValue(String key, String name) {
    return getLocalRegistry().getSubKey(key).getValue(name);
  }

  public static String readRegistryString(String key, String name) {
    Object value = readRegistryValue(key, name);
    return value == null ? null : value instanceof StringBuffer ? expandString(value.toString()) : value.toString();
  }

  public static boolean writeRegistryString(String key, String name, String value) {
    return writeRegistryValue(key, name, value);
  }

  public static boolean setRegistryValue(String key, String name, Object value) {
    return writeRegistryValue(key, name, value);
  }

  /** Makes the key if need be. Null deletes the value. */
  public static boolean writeRegistryValue(String key, String name, Object value) {
    IRegistryKey found = getLocalRegistry().getSubKey(key);
    if (value == null) return found.deleteValue(name);
    if (!found.createKey(true)) return false;
    if (value instanceof Integer) return found.setValue(name, (Integer) value);
    if (value instanceof byte[]) return found.setValue(name, (byte[]) value);
    return value instanceof StringBuffer
      ? found.setExpandingString(name, value.toString())
      : found.setValue(name, value.toString());
  }

  public static void associateFileWithMe(String extension, String programId, String description, String arguments)
    throws IOException {
    String self = getCommandLineToMe();
    if (self == null) throw new IOException(
      "The command that starts this program is not known. Give it to associateFile."
    );
    associateFile(extension, programId, description, self + " " + (arguments == null ? "\"%1\"" : arguments), null, 0);
  }

  /** For this user, on Windows. */
  public static void associateFile(
    String extension,
    String programId,
    String description,
    String command,
    String icon,
    int options
  ) throws IOException {
    String line = (options & ASSOCIATE_VM_APPLICATION) != 0 ? VmCommand.line(VmCommand.own()) + " " + command : command;
    boolean isDone =
      writeRegistryString(USERS_CLASSES + programId + OPEN_COMMAND, null, line) &&
      writeRegistryString(USERS_CLASSES + programId, null, mString.toString(description)) &&
      (icon == null || writeRegistryString(USERS_CLASSES + programId + "\\DefaultIcon", null, icon)) &&
      writeRegistryString(USERS_CLASSES + dotted(extension), null, programId);
    if (!isDone) throw new IOException(
      "Files of " +
        dotted(extension) +
        " cannot be associated: that needs Windows's registry, and the right to change it."
    );
  }

  private static String dotted(String name) {
    return "." + name.substring(name.lastIndexOf('.') + 1);
  }

  /** The command that opens files of this extension, with %1 for the file; null if none is known. */
  public static String getShellCommandForExtension(String extension) {
    for (String classes : new String[] { USERS_CLASSES, CLASSES }) {
      String programId = readRegistryString(classes + dotted(extension), null);
      String command = programId == null ? null : readRegistryString(classes + programId + OPEN_COMMAND, null);
      if (command != null) return command;
    }
    return null;
  }

  /** The command that opens this file, or null. */
  public static String getShellCommand(String file) {
    List<String> words = shellWords(file);
    return words == null ? null : VmCommand.line(words);
  }

  private static List<String> shellWords(String file) {
    String command = getShellCommandForExtension(file);
    if (command == null) return null;
    List<String> words = VmCommand.words(command);
    words.remove("%*");
    if (!command.contains("%1")) words.add("%1");
    words.replaceAll(word -> word.replace("%1", file));
    return words;
  }

  public static Process executeShellCommand(String file) throws IOException {
    List<String> words = shellWords(file);
    if (words == null) throw new IOException("No program is known that opens " + file + ".");
    return new ProcessBuilder(words).start();
  }

  public static String[] getClassPaths() {
    return VmCommand.classPath();
  }

  /** The java command that this program runs on, or null. */
  public static File getJavaVM() {
    return VmCommand.java() == null ? null : new File(VmCommand.java().getPath());
  }

  /** Null in a built application, as are the command lines below. */
  public static File getRunningVM() {
    return Device.getPathToVm() == null ? null : new File(Device.getPathToVm());
  }

  public static String getVmCommandLine(String arguments) {
    return getVmCommandLine(arguments, null);
  }

  public static String getVmCommandLine(String arguments, String switches) {
    List<String> vm = VmCommand.find();
    return vm == null ? null : VmCommand.line(vm) + (switches == null ? "" : " " + switches.trim()) + " " + arguments;
  }

  public static String getCommandLineToMe() {
    String start = VmCommand.startOfThisProgram();
    return start == null ? null : getVmCommandLine(start);
  }

  public static String getUserHomeDirectory() {
    return System.getProperty("user.home");
  }

  public static String getUserName() {
    return System.getProperty("user.name");
  }

  public static Process execCommandLine(String line) throws IOException {
    return Vm.execCommandLine(line);
  }

  /** Replaces each %NAME% with that environment variable, if there is one. */
  public static String expandString(String text) {
    StringBuilder out = new StringBuilder();
    String[] parts = mString.split(text, '%');
    for (int i = 0; i < parts.length; i++) {
      if (i % 2 == 0) out.append(parts[i]);
      else if (i == parts.length - 1) out.append('%').append(parts[i]);
      else out.append(Vm.getenv(parts[i]) == null ? "%" + parts[i] + "%" : Vm.getenv(parts[i]));
    }
    return out.toString();
  }
}
