package java.io;

import evemaker.internal.host.HostFiles;
import evemaker.internal.host.PathText;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The name of a file or directory. */
public class File implements Serializable, Comparable<File> {

  public static final char separatorChar = PathText.SEPARATOR;
  public static final String separator = String.valueOf(separatorChar);
  public static final char pathSeparatorChar = separatorChar == '/' ? ':' : ';';
  public static final String pathSeparator = String.valueOf(pathSeparatorChar);

  private final String path;

  public File(String path) {
    if (path == null) throw new NullPointerException();
    this.path = PathText.tidy(path);
  }

  public File(String parent, String child) {
    if (child == null) throw new NullPointerException();
    path = parent == null ? PathText.tidy(child) : PathText.join(parent.isEmpty() ? separator : parent, child);
  }

  public File(File parent, String child) {
    this(parent == null ? null : parent.path, child);
  }

  public File(URI uri) {
    this(pathOf(uri));
  }

  private static String pathOf(URI uri) {
    if (!uri.isAbsolute()) throw new IllegalArgumentException("URI is not absolute");
    if (uri.isOpaque()) throw new IllegalArgumentException("URI is not hierarchical");
    if (!"file".equalsIgnoreCase(uri.getScheme())) throw new IllegalArgumentException("URI scheme is not \"file\"");
    if (uri.getRawAuthority() != null) throw new IllegalArgumentException("URI has an authority component");
    if (uri.getRawFragment() != null) throw new IllegalArgumentException("URI has a fragment component");
    if (uri.getRawQuery() != null) throw new IllegalArgumentException("URI has a query component");
    return uri.getPath();
  }

  public String getName() {
    return PathText.name(path);
  }

  public String getParent() {
    return PathText.parent(path);
  }

  public File getParentFile() {
    String parent = getParent();
    return parent == null ? null : new File(parent);
  }

  public String getPath() {
    return path;
  }

  public boolean isAbsolute() {
    return PathText.isAbsolute(path);
  }

  public String getAbsolutePath() {
    return PathText.absolute(path);
  }

  public File getAbsoluteFile() {
    return new File(getAbsolutePath());
  }

  public String getCanonicalPath() throws IOException {
    if (path.indexOf(0) >= 0) throw new IOException("Invalid file path");
    return canonical(getAbsolutePath());
  }

  private static String canonical(String absolute) throws IOException {
    if (HostFiles.kind(absolute, true) != HostFiles.MISSING) return HostFiles.realPath(absolute);
    String parent = PathText.parent(absolute);
    if (parent == null) return absolute;
    parent = canonical(parent);
    String name = PathText.name(absolute);
    if (name.equals(".")) return parent;
    if (!name.equals("..")) return PathText.join(parent, name);
    return PathText.parent(parent) == null ? parent : PathText.parent(parent);
  }

  public File getCanonicalFile() throws IOException {
    return new File(getCanonicalPath());
  }

  private String urlPath() {
    String text = getAbsolutePath().replace(separatorChar, '/');
    if (!text.startsWith("/")) text = "/" + text;
    return isDirectory() && !text.endsWith("/") ? text + "/" : text;
  }

  @Deprecated
  public URL toURL() throws MalformedURLException {
    return new URL("file", "", urlPath());
  }

  public URI toURI() {
    String text = urlPath();
    try {
      return new URI("file", null, text.startsWith("//") ? "//" + text : text, null);
    } catch (URISyntaxException e) {
      throw new Error(e);
    }
  }

  public Path toPath() {
    return Path.of(path);
  }

  public boolean canRead() {
    return HostFiles.allows(path, HostFiles.READ);
  }

  public boolean canWrite() {
    return HostFiles.allows(path, HostFiles.WRITE);
  }

  public boolean canExecute() {
    return HostFiles.allows(path, HostFiles.EXECUTE);
  }

  public boolean exists() {
    return HostFiles.kind(path, true) != HostFiles.MISSING;
  }

  public boolean isDirectory() {
    return HostFiles.kind(path, true) == HostFiles.DIRECTORY;
  }

  public boolean isFile() {
    return HostFiles.kind(path, true) == HostFiles.FILE;
  }

  public boolean isHidden() {
    return getName().startsWith(".");
  }

  public long lastModified() {
    return Math.floorDiv(HostFiles.status(path, true)[HostFiles.MODIFIED], 1000L);
  }

  public long length() {
    return HostFiles.status(path, true)[HostFiles.SIZE];
  }

  public boolean createNewFile() throws IOException {
    if (HostFiles.kind(path, false) != HostFiles.MISSING) return false;
    try {
      new FileDescriptor(path, FileDescriptor.WRITE | FileDescriptor.CREATE | FileDescriptor.EXCLUSIVE).close();
      return true;
    } catch (IOException e) {
      if (exists()) return false;
      throw e;
    }
  }

  public boolean delete() {
    try {
      HostFiles.remove(path);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public void deleteOnExit() {
    ExitDeletions.add(this);
  }

  public String[] list() {
    try {
      return HostFiles.list(path);
    } catch (IOException e) {
      return null;
    }
  }

  public String[] list(FilenameFilter filter) {
    String[] names = list();
    if (names == null || filter == null) return names;
    int count = 0;
    for (String name : names) {
      if (filter.accept(this, name)) names[count++] = name;
    }
    return Arrays.copyOf(names, count);
  }

  public File[] listFiles() {
    return listFiles((FilenameFilter) null);
  }

  public File[] listFiles(FilenameFilter filter) {
    String[] names = list(filter);
    if (names == null) return null;
    File[] files = new File[names.length];
    for (int i = 0; i < files.length; i++) files[i] = new File(this, names[i]);
    return files;
  }

  public File[] listFiles(FileFilter filter) {
    File[] files = listFiles();
    if (files == null || filter == null) return files;
    int count = 0;
    for (File file : files) {
      if (filter.accept(file)) files[count++] = file;
    }
    return Arrays.copyOf(files, count);
  }

  public boolean mkdir() {
    try {
      HostFiles.makeDirectory(path, 0777);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public boolean mkdirs() {
    if (exists()) return false;
    if (mkdir()) return true;
    try {
      File target = getCanonicalFile();
      File parent = target.getParentFile();
      return parent != null && (parent.mkdirs() || parent.exists()) && target.mkdir();
    } catch (IOException e) {
      return false;
    }
  }

  public boolean renameTo(File target) {
    try {
      HostFiles.rename(path, target.path);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public boolean setLastModified(long time) {
    if (time < 0) throw new IllegalArgumentException("Negative time");
    try {
      HostFiles.setTimes(path, time * 1000, HostFiles.status(path, true)[HostFiles.ACCESSED], true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private boolean permit(int access, boolean allowed, boolean ownerOnly) {
    int bits = access * (ownerOnly ? 0100 : 0111);
    int current = (int) HostFiles.status(path, true)[HostFiles.MODE] & 07777;
    try {
      HostFiles.setPermissions(path, allowed ? current | bits : current & ~bits);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public boolean setReadOnly() {
    return permit(HostFiles.WRITE, false, false);
  }

  public boolean setWritable(boolean allowed, boolean ownerOnly) {
    return permit(HostFiles.WRITE, allowed, ownerOnly);
  }

  public boolean setWritable(boolean allowed) {
    return setWritable(allowed, true);
  }

  public boolean setReadable(boolean allowed, boolean ownerOnly) {
    return permit(HostFiles.READ, allowed, ownerOnly);
  }

  public boolean setReadable(boolean allowed) {
    return setReadable(allowed, true);
  }

  public boolean setExecutable(boolean allowed, boolean ownerOnly) {
    return permit(HostFiles.EXECUTE, allowed, ownerOnly);
  }

  public boolean setExecutable(boolean allowed) {
    return setExecutable(allowed, true);
  }

  public static File[] listRoots() {
    if (separatorChar == '/') return new File[] { new File("/") };
    List<File> roots = new ArrayList<>();
    for (char drive = 'A'; drive <= 'Z'; drive++) {
      File root = new File(drive + ":\\");
      if (root.exists()) roots.add(root);
    }
    return roots.toArray(new File[0]);
  }

  private long space(int which) {
    try {
      return HostFiles.space(path, which);
    } catch (IOException e) {
      return 0;
    }
  }

  public long getTotalSpace() {
    return space(0);
  }

  public long getFreeSpace() {
    return space(1);
  }

  public long getUsableSpace() {
    return space(2);
  }

  public static File createTempFile(String prefix, String suffix) throws IOException {
    return createTempFile(prefix, suffix, null);
  }

  public static File createTempFile(String prefix, String suffix, File directory) throws IOException {
    if (prefix.length() < 3) {
      throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3");
    }
    if (directory == null) directory = new File(System.getProperty("java.io.tmpdir", HostFiles.temporaryDirectory()));
    while (true) {
      File file = new File(
        directory,
        PathText.name(prefix) + (new SecureRandom().nextLong() >>> 1) + (suffix == null ? ".tmp" : suffix)
      );
      if (file.createNewFile()) return file;
    }
  }

  public int compareTo(File other) {
    return PathText.key(path).compareTo(PathText.key(other.path));
  }

  public boolean equals(Object other) {
    return other instanceof File && compareTo((File) other) == 0;
  }

  public int hashCode() {
    return PathText.key(path).hashCode() ^ 1234321;
  }

  public String toString() {
    return path;
  }
}
