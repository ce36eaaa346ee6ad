package evemaker.internal.host;

/** The syntax of file names on this host. */
public final class PathText {

  public static final char SEPARATOR = HostFiles.separator();
  private static final boolean WINDOWS = SEPARATOR == '\\';

  private PathText() {}

  /** Drops doubled and trailing separators. */
  public static String tidy(String path) {
    String lead = "";
    if (WINDOWS) {
      path = path.replace('/', '\\');
      if (path.startsWith("\\\\")) lead = "\\";
      else if (path.startsWith("\\") && hasDrive(path.substring(1))) path = path.substring(1);
    }
    String single = String.valueOf(SEPARATOR);
    String doubled = single.concat(single);
    while (path.contains(doubled)) path = path.replace(doubled, single);
    path = lead.concat(path);
    return path.length() > rootLength(path) && path.endsWith(single) ? path.substring(0, path.length() - 1) : path;
  }

  private static boolean hasDrive(String path) {
    return WINDOWS && path.length() >= 2 && path.charAt(1) == ':';
  }

  public static int rootLength(String path) {
    if (WINDOWS && path.startsWith("\\\\")) return 2;
    int drive = hasDrive(path) ? 2 : 0;
    return path.length() > drive && path.charAt(drive) == SEPARATOR ? drive + 1 : drive;
  }

  public static boolean isAbsolute(String path) {
    int root = rootLength(path);
    return WINDOWS ? root == 3 || path.startsWith("\\\\") : root == 1;
  }

  public static String join(String parent, String child) {
    return tidy(
      parent.length() == rootLength(parent) && rootLength(child) == 0 ? parent + child : parent + SEPARATOR + child
    );
  }

  public static String absolute(String path) {
    if (isAbsolute(path)) return path;
    String current = HostFiles.workingDirectory();
    if (hasDrive(path)) {
      return path.regionMatches(true, 0, current, 0, 2)
        ? join(current, path.substring(2))
        : join(path.substring(0, 2) + SEPARATOR, path.substring(2));
    }
    return rootLength(path) == 1 ? current.substring(0, 2) + path : join(current, path);
  }

  public static String name(String path) {
    return path.substring(Math.max(path.lastIndexOf(SEPARATOR) + 1, rootLength(path)));
  }

  /** Null for a root or a lone name. */
  public static String parent(String path) {
    int root = rootLength(path);
    int end = Math.max(path.lastIndexOf(SEPARATOR), root);
    return end == 0 || path.length() == root ? null : path.substring(0, end);
  }

  /** What comparisons see: Windows ignores case. */
  public static String key(String path) {
    return WINDOWS ? path.toLowerCase() : path;
  }
}
