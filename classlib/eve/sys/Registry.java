package eve.sys;

import java.io.IOException;

/** File associations in the Windows registry, which this library does not reach. */
public class Registry {

  public static final int ASSOCIATE_VM_APPLICATION = 1;
  public static final String REGISTRY_LOCAL = "local_registry";
  public static final String REGISTRY_REMOTE = "remote_registry";

  private Registry() {}

  public static void associateFileWithMe(String extension, String programId, String description, String arguments)
    throws IOException {
    throw new IOException("eve.sys.Registry.associateFileWithMe is not implemented");
  }

  /** Null, which means that no command is known. */
  public static String getShellCommand(String extension) {
    return null;
  }
}
