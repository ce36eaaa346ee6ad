package java.lang;

import evemaker.internal.reflect.CallStack;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    // The toolkit stands in for these libraries of the JDK's.
    if (" awt javajpeg splashscreen ".contains(" " + name + " ")) return;
    ClassLoader loader = ClassLoader.hasUserLoaders
      ? CallStack.callerOf(Runtime.class, System.class).getClassLoader()
      : null;
    String own = loader == null ? null : loader.findLibrary(name);
    if (own != null) {
      load(own);
      return;
    }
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
    return Version.parse(System.getProperty("java.specification.version"));
  }

  /** A version of Java, such as 17.0.2+8 or 22-ea. */
  public static final class Version implements Comparable<Version> {

    private final String text;
    private final List<Integer> numbers = new ArrayList<>();
    private String pre;
    private Integer build;
    private String optional;

    private Version(String text) {
      this.text = text;
    }

    public static Version parse(String text) {
      Version version = new Version(text);
      // Nearly every caller asks for the running version, which needs no regular expression.
      if (text.length() == 2 && Character.isDigit(text.charAt(1)) && text.charAt(0) > '0' && text.charAt(0) <= '9') {
        version.numbers.add(Integer.valueOf(text));
        return version;
      }
      Matcher parts = Pattern.compile(
        "([1-9]\\d*(?:(?:\\.0)*\\.[1-9]\\d*)*)(?:-([a-zA-Z\\d]+))?(?:\\+(0|[1-9]\\d*)?)?(?:-([-a-zA-Z\\d.]+))?"
      ).matcher(text);
      if (!parts.matches() || text.endsWith("+")) throw new IllegalArgumentException(
        "Invalid version string: '" + text + "'"
      );
      for (String number : parts.group(1).split("\\.")) version.numbers.add(Integer.valueOf(number));
      version.pre = parts.group(2);
      version.build = parts.group(3) == null ? null : Integer.valueOf(parts.group(3));
      version.optional = parts.group(4);
      return version;
    }

    public int feature() {
      return numberAt(0);
    }

    public int interim() {
      return numberAt(1);
    }

    public int update() {
      return numberAt(2);
    }

    public int patch() {
      return numberAt(3);
    }

    public int major() {
      return numberAt(0);
    }

    public int minor() {
      return numberAt(1);
    }

    public int security() {
      return numberAt(2);
    }

    public List<Integer> version() {
      return Collections.unmodifiableList(numbers);
    }

    public Optional<String> pre() {
      return Optional.ofNullable(pre);
    }

    public Optional<Integer> build() {
      return Optional.ofNullable(build);
    }

    public Optional<String> optional() {
      return Optional.ofNullable(optional);
    }

    public int compareTo(Version other) {
      int order = compareToIgnoreOptional(other);
      return order != 0 ? order : Comparator.nullsFirst(String::compareTo).compare(optional, other.optional);
    }

    public int compareToIgnoreOptional(Version other) {
      for (int i = 0; i < Math.max(numbers.size(), other.numbers.size()); i++) {
        if (numberAt(i) != other.numberAt(i)) return numberAt(i) - other.numberAt(i);
      }
      int order = Comparator.nullsLast(Version::comparePre).compare(pre, other.pre);
      return order != 0 ? order : Comparator.nullsFirst(Integer::compare).compare(build, other.build);
    }

    public boolean equalsIgnoreOptional(Object other) {
      return other instanceof Version && compareToIgnoreOptional((Version) other) == 0;
    }

    public boolean equals(Object other) {
      return other instanceof Version && compareTo((Version) other) == 0;
    }

    public int hashCode() {
      return Objects.hash(numbers, build, optional);
    }

    public String toString() {
      return text;
    }

    private int numberAt(int index) {
      return index < numbers.size() ? numbers.get(index) : 0;
    }

    private static int comparePre(String a, String b) {
      if (a.matches("\\d+") != b.matches("\\d+")) return a.matches("\\d+") ? -1 : 1;
      return a.matches("\\d+") ? new BigInteger(a).compareTo(new BigInteger(b)) : a.compareTo(b);
    }
  }

  private static native void openLibrary(String path);

  static native int processId();
}
