package java.lang;

import java.io.File;
import java.io.IOException;

/** The VM as a program sees it. */
public class Runtime {

  private static final Runtime INSTANCE = new Runtime();

  // Shutdown is loaded only once a hook is added.
  private boolean hasHooks;

  private Runtime() {}

  public static Runtime getRuntime() {
    return INSTANCE;
  }

  public void exit(int status) {
    if (hasHooks) Shutdown.runHooks();
    halt(status);
  }

  public native void halt(int status);

  public void addShutdownHook(Thread hook) {
    hasHooks = true;
    Shutdown.add(hook);
  }

  public boolean removeShutdownHook(Thread hook) {
    return Shutdown.remove(hook);
  }

  public native int availableProcessors();

  public native long freeMemory();

  public native long totalMemory();

  public native long maxMemory();

  public native void gc();

  /** No finalizer is ever pending, since the VM runs none. */
  public void runFinalization() {}

  public Process exec(String command) throws IOException {
    return exec(command, null, null);
  }

  public Process exec(String command, String[] environment) throws IOException {
    return exec(command, environment, null);
  }

  public Process exec(String command, String[] environment, File directory) throws IOException {
    if (command.isEmpty()) throw new IllegalArgumentException("Empty command");
    return exec(command.trim().split("[ \t\n\r\f]+"), environment, directory);
  }

  public Process exec(String[] command) throws IOException {
    return exec(command, null, null);
  }

  public Process exec(String[] command, String[] environment) throws IOException {
    return exec(command, environment, null);
  }

  public Process exec(String[] command, String[] environment, File directory) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory);
    if (environment != null) {
      builder.environment().clear();
      for (String variable : environment) {
        int equals = variable.indexOf('=', 1);
        if (equals > 0) builder.environment().put(variable.substring(0, equals), variable.substring(equals + 1));
      }
    }
    return builder.start();
  }

  public void load(String path) {
    if (!new File(path).isAbsolute()) {
      throw new UnsatisfiedLinkError("Expecting an absolute path of the library: " + path);
    }
    if (!new File(path).isFile()) throw new UnsatisfiedLinkError("Can't load library: " + path);
    openLibrary(path);
  }

  public void loadLibrary(String name) {
    String searchPath = System.getProperty("java.library.path", "");
    // Unlike Java, this also looks beside the application, where Eve's users put their libraries.
    File application = new File(System.getProperty("java.class.path", "").split(File.pathSeparator)[0]);
    String beside = application.isFile() ? application.getAbsoluteFile().getParent() : application.getPath();
    for (String folder : (searchPath + File.pathSeparator + beside).split(File.pathSeparator)) {
      File candidate = new File(folder, System.mapLibraryName(name));
      if (folder.isEmpty() || !candidate.isFile()) continue;
      openLibrary(candidate.getAbsolutePath());
      return;
    }
    throw new UnsatisfiedLinkError("no " + name + " in java.library.path: " + searchPath);
  }

  /** A suggestion, which this VM does not take. */
  public void traceInstructions(boolean on) {}

  /** A suggestion, which this VM does not take. */
  public void traceMethodCalls(boolean on) {}

  public static Version version() {
    return new Version();
  }

  /** The release of Java whose library this one follows. */
  public static final class Version {

    private Version() {}

    public int feature() {
      return Integer.parseInt(toString());
    }

    public int major() {
      return feature();
    }

    public String toString() {
      return System.getProperty("java.specification.version");
    }
  }

  private static native void openLibrary(String path);

  private static native int processId();

  enum CurrentProcess implements ProcessHandle {
    HANDLE;

    public long pid() {
      return processId();
    }

    public boolean isAlive() {
      return true;
    }

    public String toString() {
      return Long.toString(pid());
    }
  }
}
