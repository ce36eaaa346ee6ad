package eve.sys;

import eve.io.ByteArrayRandomStream;
import eve.io.File;
import eve.io.RandomStream;
import eve.io.StreamUtils;
import eve.io.block.RemoteProxy;
import eve.util.ByteArray;
import eve.util.Utils;
import eve.util.mString;
import evemaker.launch.Launcher;
import evemaker.launch.Switches;
import evemaker.screen.Platform;
import evemaker.support.Resources;
import evemaker.support.SystemThread;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Hashtable;
import java.util.Map;

/** The running program: its start and end, its resources and the machine's properties. */
public class Vm implements VmConstants {

  public static final int DEBUG_END_OBJECT_CREATION = 17;
  public static final int DEBUG_END_STACK_TRACE_FOR_CLASS = 20;
  public static final int DEBUG_STACK_TRACE = 18;
  public static final int DEBUG_START_OBJECT_CREATION = 16;
  public static final int DEBUG_START_STACK_TRACE_FOR_CLASS = 19;

  private static final int VERSION = 130;
  private static final Map<Integer, Integer> PARAMETERS = new Hashtable<>();
  private static String clipboard = "";

  /** A program calls this first. The launcher has already read the switches, so this only applies the language. */
  public static void startEve(String[] arguments) {
    if (Switches.language != null) Locale.setDefault(Switches.language, Switches.country, Locale.FORCE_CREATION);
  }

  public static void startEve(String[] arguments, String className) {
    startEve(arguments);
  }

  public static void main(String[] words) {
    Launcher.main(words);
  }

  public static void exit(int status) {
    System.exit(status);
  }

  public static void addShutdown(Runnable action) {
    Runtime.getRuntime().addShutdownHook(new Thread(action));
  }

  public static int getVersion() {
    return VERSION;
  }

  public static String getVersionPostFix() {
    return "";
  }

  public static boolean isJavaVM() {
    return true;
  }

  /** Null: no target runs as a Java applet. */
  public static Applet getApplet() {
    return null;
  }

  /** False: the original's native library is never used. */
  public static boolean javaEveLibraryLoaded() {
    return false;
  }

  public static Locale getLocale() {
    return Locale.getDefault();
  }

  /** File.getNewFile then gives files of the model's file system, or with null, of the machine's again. */
  public static boolean setFileSystem(File model) {
    Resources.fileSystem = model;
    return true;
  }

  public static File newFileObject() {
    return File.getNewFile();
  }

  public static void loadLibrary(String name) {
    System.loadLibrary(name);
  }

  public static int getVmFlags() {
    return Switches.vmFlags;
  }

  public static int getParameter(int which) {
    if (which == VM_FLAGS) return getVmFlags();
    if (which == VM_NUM_THREADS) return countThreads();
    return PARAMETERS.getOrDefault(which, 0);
  }

  public static void setParameter(int which, int value) {
    if (which == TURN_ON_VM_FLAG_BITS) {
      modifyVmFlags(value, 0);
    } else if (which == TURN_OFF_VM_FLAG_BITS) {
      modifyVmFlags(0, value);
    } else if (which == VM_FLAGS) {
      restoreVmFlags(value);
    } else {
      PARAMETERS.put(which, value);
    }
  }

  public static long modifyVmFlags(int on, int off) {
    int before = Switches.vmFlags;
    Switches.vmFlags = (before & ~off) | on;
    return before;
  }

  /** Sets the flag. No window opens here until the program shows one, with or without it. */
  public static void eveMainSetNoVisibleWindow() {
    modifyVmFlags(VM_FLAG_NO_VISIBLE_WINDOW, 0);
  }

  public static void restoreVmFlags(long saved) {
    Switches.vmFlags = (int) saved;
  }

  public static String getProperty(String name, String fallback) {
    return System.getProperty(name, fallback);
  }

  public static void setProperty(String name, String value) {
    System.setProperty(name, value);
  }

  public static String getenv(String name) {
    return System.getenv(name);
  }

  public static String getEnvOrProperty(String name, String fallback) {
    return getenv(name) == null ? getProperty(name, fallback) : getenv(name);
  }

  public static long getTimeStampLong() {
    return System.currentTimeMillis();
  }

  public static int countThreads() {
    return Thread.activeCount();
  }

  /** Gives -1, since objects cannot be counted here. */
  public static int countObjects(boolean collectFirst) {
    return -1;
  }

  public static int getUsedObjectMemory(boolean collectFirst) {
    Runtime runtime = Runtime.getRuntime();
    if (collectFirst) runtime.gc();
    return (int) Math.min(runtime.totalMemory() - runtime.freeMemory(), Integer.MAX_VALUE);
  }

  /** Gives -1, as the original does when it cannot tell. */
  public static int getUsedClassMemory() {
    return -1;
  }

  /** The class whose code called into the named one, or null. */
  public static String getCallingClassName(String called) {
    boolean inside = false;
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getClassName().equals(called)) inside = true;
      else if (inside) return frame.getClassName();
    }
    return null;
  }

  /** Only level 0 is shown. */
  public static void debug(Object message, int level) {
    if (level == 0) debug(String.valueOf(message));
  }

  public static void debug(String message) {
    System.out.println(message);
  }

  public static void debugStackTrace() {
    debug(getStackTrace(new Exception()));
  }

  public static String getStackTrace(Throwable failure) {
    return getStackTrace(failure, Integer.MAX_VALUE);
  }

  public static String getAStackTrace(Throwable failure) {
    return getStackTrace(failure);
  }

  public static String getStackTrace(Throwable failure, int lines) {
    StringBuilder text = new StringBuilder(failure.toString());
    StackTraceElement[] frames = failure.getStackTrace();
    for (int i = 0; i < Math.min(frames.length, lines - 1); i++) text.append("\n\tat ").append(frames[i]);
    return text.toString();
  }

  public static String getFullStackTrace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  public static Throwable getCause(Throwable failure) {
    return failure.getCause();
  }

  public static Throwable setCause(Throwable failure, Throwable cause) {
    return failure.initCause(cause);
  }

  public static char[] getStringChars(String text) {
    return text == null ? null : text.toCharArray();
  }

  public static String createStringWithChars(char[] chars) {
    return new String(chars);
  }

  public static String getClipboardText() {
    return Platform.inUse() == null ? clipboard : mString.toString(Platform.inUse().clipboardText());
  }

  public static void setClipboardText(String text) {
    clipboard = mString.toString(text);
    if (Platform.inUse() != null) Platform.inUse().setClipboardText(clipboard);
  }

  public static String[] splitCommand(String line, String first) {
    String[] words = mString.splitCommand(line, true);
    return first == null ? words : (String[]) Utils.appendArray(new String[] { first }, words);
  }

  public static String[] processCommandLine(String line) {
    return splitCommand(line, null);
  }

  public static Process execCommandLine(String line) throws IOException {
    return Runtime.getRuntime().exec(mString.splitCommand(line, false));
  }

  public static InputStream openResource(Class context, String name) throws FileNotFoundException {
    InputStream in = Resources.open(context, name);
    if (in == null) throw new FileNotFoundException(name);
    return in;
  }

  public static RandomStream openResourceAsRandomStream(Class context, String name) throws FileNotFoundException {
    ByteArray bytes = readResource(context, name, null);
    if (bytes == null) throw new FileNotFoundException(name);
    return new ByteArrayRandomStream(bytes, RandomStream.READ_ONLY);
  }

  public static ByteArray readResource(Class context, String name, ByteArray destination) {
    try (InputStream in = openResource(context, name)) {
      return StreamUtils.readAllBytes(null, in, destination);
    } catch (IOException e) {
      return null;
    }
  }

  public static void callBackInSystemThread(CallBack target, Object data) {
    SystemThread.post(() -> target.callBack(data));
  }

  public static boolean isSystemThread(Thread thread) {
    return SystemThread.is(thread);
  }

  public static boolean inSystemThread() {
    return isSystemThread(Thread.currentThread());
  }

  public static IRemoteProxyMaker getRemoteProxyMaker(Class type, int options, ClassLoader loader) {
    return new RemoteProxy(type, options, loader);
  }

  /** False: use {@link #addShutdown}, which runs on Ctrl-C and on a request to terminate. */
  public static boolean canInstallSignalHandlers() {
    return false;
  }

  public static boolean installSignalHandler(SignalHandler handler, int signals) {
    return canInstallSignalHandlers();
  }

  /** Null if there is no such key, and it is not to be made. Windows checks the right to write at each change. */
  public static IRegistryKey getRegistryKey(boolean remote, String path, boolean forWriting, boolean create) {
    IRegistryKey root = remote ? Registry.getRemoteRegistry() : Registry.getLocalRegistry();
    IRegistryKey key = root == null ? null : root.getSubKey(path);
    return key != null && (create ? key.createKey(true) : key.keyExists()) ? key : null;
  }

  /** Tries the command as it is, unless told not to, and then in each folder. The buffer gets the line that started; null if none did. */
  public static Process tryExecCommandLine(String line, String[] folders, boolean onlyInFolders, StringBuffer started) {
    for (int i = onlyInFolders ? 0 : -1; i < (folders == null ? 0 : folders.length); i++) {
      String[] words = mString.splitCommand(line, false);
      String folder = i < 0 ? "" : folders[i].endsWith("/") ? folders[i] : folders[i] + "/";
      try {
        words[0] = folder + words[0];
        Process process = Runtime.getRuntime().exec(words);
        if (started != null) started.append(folder).append(line);
        return process;
      } catch (IOException notThere) {
        continue;
      }
    }
    return null;
  }
}
