package eve.sys;

import eve.util.mString;
import java.io.IOException;

/** The user's environment, and the Windows registry, which this library does not reach. */
public class Registry {

  public static final int ASSOCIATE_VM_APPLICATION = 1;
  public static final String REGISTRY_LOCAL = "local_registry";
  public static final String REGISTRY_REMOTE = "remote_registry";

  public static void associateFileWithMe(String extension, String programId, String description, String arguments)
    throws IOException {
    throw new IOException("eve.sys.Registry.associateFileWithMe is not implemented");
  }

  /** Null, which means that no command is known. */
  public static String getShellCommand(String extension) {
    return null;
  }

  public static String getShellCommandForExtension(String extension) {
    return getShellCommand(extension);
  }

  public static void associateFile(
    String extension,
    String programId,
    String description,
    String command,
    String icon,
    int options
  ) throws IOException {
    throw new IOException("eve.sys.Registry.associateFile is not implemented");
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
