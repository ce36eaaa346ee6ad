package eve.sys.options;

import eve.data.DataUtils;
import eve.data.EncodableObject;
import eve.sys.Registry;
import eve.sys.Type;
import eve.sys.Vm;
import eve.util.TextEncoder;
import eve.util.Utils;
import eve.util.mString;
import evemaker.launch.SavedFields;
import evemaker.support.Settings;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;

/** The user's choices for the applications that the Launcher starts. The original reads the same file. */
public class VMOptions extends EncodableObject {

  public static final int REMOVE_FILE_ASSOCIATIONS = 1;
  public static final int REMOVE_VM_OPTIONS = 2;
  public static final int REMOVE_ALL_EWESOFT_OPTIONS = 4;

  private static final String CLASSES = "HKEY_CURRENT_USER\\Software\\Classes\\";
  private static final String PROGRAM_ID = "evemaker.eve";
  private static final String KEY = "Ewesoft\\EveVM";

  /** The options in use; null until they are first asked for. */
  public static VMOptions vmOptions;

  public String _fields = "fixedSIPButton,singleWindowed,pathToEve,useSIP";
  public boolean fixedSIPButton;
  public boolean singleWindowed;
  /** Another stand-alone VM to start applications with. It is used only if there is such a file. */
  public String pathToEve = "";
  public boolean useSIP = true;
  /** What went wrong in the last read or save, or null. */
  protected String problem;

  /** Those of the user interface, where the library has one. */
  public static VMOptions getNewVMOptions() {
    Object withInterface = new Type("eve.ui.VMOptions").newInstance();
    return withInterface == null ? new VMOptions() : (VMOptions) withInterface;
  }

  public static boolean shouldUsePathToEve() {
    if (vmOptions == null) getNewVMOptions().initialize();
    return new java.io.File(mString.toString(vmOptions.pathToEve)).isFile();
  }

  /** Reads the saved options, and makes these the ones in use. */
  protected void initialize() {
    read();
    vmOptions = this;
  }

  /** False if nothing was saved, or not all of it could be read. */
  public boolean read() {
    try {
      SavedFields saved = readInto(this);
      problem = saved.problem();
      return saved.values != null && problem == null;
    } catch (IOException e) {
      problem = e.getMessage();
      return false;
    }
  }

  private static SavedFields readInto(VMOptions options) throws IOException {
    SavedFields saved = new SavedFields(KEY);
    if (saved.values == null) return saved;
    for (Field field : DataUtils.getCachedFieldList(options.getClass(), options, false)) {
      String text = saved.values.get(field.getName());
      if (text == null) continue;
      boolean isFlag = field.getType() == boolean.class;
      if (field.getType() == String.class || text.matches(isFlag ? "true|false" : "\\d{1,3}")) TextEncoder.fromString(
        field,
        options,
        text,
        null
      );
      else saved.damaged(field.getName() + " must be " + (isFlag ? "true or false" : "a number"));
    }
    return saved;
  }

  /** Settings that only the original knows stay in the file. */
  public boolean save() {
    try {
      SavedFields saved = readInto(getNewVMOptions());
      Map<String, String> all = saved.values == null ? new LinkedHashMap<>() : saved.values;
      for (String[] pair : saved.pairs(textEncode())) all.put(pair[0], pair[1]);
      TextEncoder encoder = new TextEncoder();
      encoder.addValues(all);
      saved.replaceWith(encoder.toString());
      problem = null;
      return true;
    } catch (IOException e) {
      problem = e.getMessage();
      return false;
    }
  }

  public void apply() {
    applySystemOptions();
  }

  /** Sets the VM's flags, which the user interface reads as it starts. */
  public boolean applySystemOptions() {
    Vm.modifyVmFlags(
      (singleWindowed ? Vm.VM_FLAG_NO_WINDOWS : 0) |
        (useSIP ? 0 : Vm.VM_FLAG_SIP_DISABLED) |
        (fixedSIPButton ? Vm.VM_FLAG_SIP_BUTTON_ALWAYS_SHOWN : 0),
      0
    );
    return true;
  }

  /** What a VM runs when it is given nothing. Without a user interface there is none. */
  public Type getLaunchType() {
    return Type.nullType;
  }

  /** Starts a class with these options in force. */
  public void runMain(String[] arguments, String className) {
    apply();
    Vm.main((String[]) Utils.appendArray(new String[] { className }, arguments));
  }

  /** Makes Windows open .eve files with this VM, unless another program does. */
  public void setupInstall() throws IOException {
    setupInstall(false);
  }

  public void setupInstall(boolean replacesAnother) throws IOException {
    if (!replacesAnother && Registry.getShellCommandForExtension("eve") != null) return;
    Registry.associateFile("eve", PROGRAM_ID, "Eve application", "\"%1\" %*", null, Registry.ASSOCIATE_VM_APPLICATION);
  }

  public void setupInstallFileAssociations() {
    setupInstallFileAssociations(false);
  }

  /** As {@link #setupInstall}, but false where that fails. */
  public boolean setupInstallFileAssociations(boolean replacesAnother) {
    try {
      setupInstall(replacesAnother);
      return true;
    } catch (IOException e) {
      problem = e.getMessage();
      return false;
    }
  }

  /** Deletes saved settings and the association of .eve files. A device's settings are removed on the device. */
  public static void removeInstallation(boolean onDevice, int what) throws IOException {
    if (onDevice) throw new IOException("A device's settings can only be removed on the device.");
    if (
      (what & REMOVE_FILE_ASSOCIATIONS) != 0 && PROGRAM_ID.equals(Registry.readRegistryString(CLASSES + ".eve", null))
    ) {
      Registry.writeRegistryValue(CLASSES + ".eve", null, null);
      Registry.getLocalRegistry()
        .getSubKey(CLASSES + PROGRAM_ID)
        .deleteKey();
    }
    if ((what & (REMOVE_VM_OPTIONS | REMOVE_ALL_EWESOFT_OPTIONS)) != 0) Settings.delete(KEY);
    java.io.File[] files = Settings.fileOf(KEY).getParent().toFile().listFiles();
    if ((what & REMOVE_ALL_EWESOFT_OPTIONS) == 0 || files == null) return;
    for (java.io.File file : files) {
      if (file.getName().matches("(?i)ewesoft-.*\\.cfg")) Files.delete(file.toPath());
    }
  }
}
