package eve.io;

import eve.data.TreeNode;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.mString;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A file of a FakeFileSystem. */
final class FakeFile extends FileAdapter {

  private final FakeFileSystem system;

  FakeFile(FakeFileSystem system) {
    this.system = system;
  }

  protected File getNewInstance() {
    return new FakeFile(system);
  }

  public String getFullPath() {
    String path = getCreationName();
    return path.endsWith(":") ? path + "/" : removeTrailingSlash(path);
  }

  public boolean isAbsolute() {
    return getCreationName().contains(":") || super.isAbsolute();
  }

  /** The volume's comes first. */
  private List<String> names() {
    String path = getCreationName().contains(":") ? getCreationName() : system.defaultVolume() + getCreationName();
    List<String> names = new ArrayList<>();
    for (String name : mString.split(path.replace(':', '/'), '/')) {
      if (name.equals("..") && names.size() > 1) names.remove(names.size() - 1);
      else if (!name.isEmpty() && !name.equals(".") && !name.equals("..")) names.add(name);
    }
    return names;
  }

  /** Follows all but some last names. Null if there is nothing there. */
  private FakeFileSystem.FileNode node(int leftOut) {
    List<String> names = names();
    FakeFileSystem.FileNode node = null;
    for (int i = 0; i < names.size() - leftOut && (i == 0 || node != null); i++) node = (
      i == 0 ? system : node
    ).findNode(names.get(i));
    return node;
  }

  private FakeFileSystem.FileNode file() throws IOException {
    if (!isFile()) throw new FileNotFoundException(system.deviceName + " has no file " + getFullPath());
    return node(0);
  }

  /** False if the name is taken, or its folder is not there. */
  private boolean place(FakeFileSystem.FileNode node) {
    if (exists() || node(1) == null || !node(1).isFolder()) return false;
    if (node.getParent() != null) ((FakeFileSystem) node.getParent()).take(node);
    node(1).put(names().get(names().size() - 1), node);
    return true;
  }

  public boolean isSameFileSystem(File other) {
    return other instanceof FakeFile && ((FakeFile) other).system == system;
  }

  public String getParent() {
    return names().size() < 2 ? null : super.getParent();
  }

  public boolean exists() {
    return node(0) != null;
  }

  public boolean isDirectory() {
    return exists() && node(0).isFolder();
  }

  public long getLength() {
    return !isFile() ? 0 : node(0).data == null ? node(0).source.getLength() : node(0).data.length;
  }

  public String[] list(String mask, int options) {
    return isDirectory() ? select(node(0).names(), mask, options) : null;
  }

  public boolean canWrite() {
    return exists();
  }

  public boolean createDir() {
    return place(new FakeFileSystem.FileNode());
  }

  public boolean createNewFile() throws IOException {
    if (exists()) return false;
    FakeFileSystem.FileNode node = new FakeFileSystem.FileNode();
    node.data = new ByteArray();
    if (!place(node)) throw new FileNotFoundException(system.deviceName + " has no folder for " + getFullPath());
    return true;
  }

  public boolean delete() {
    if (!exists() || node(1) == null || node(0).getChildCount() > 0) return false;
    node(1).take(node(0));
    return true;
  }

  /** The whole system goes when the program ends. */
  public void deleteOnExit() {}

  public boolean move(File target) {
    if (!(target instanceof FakeFile) || !exists() || node(1) == null) return false;
    FakeFile other = (FakeFile) target;
    for (TreeNode above = other.node(1); above != null; above = above.getParent()) if (above == node(0)) return false;
    return other.place(node(0));
  }

  protected long getSetModified(long time, boolean isGet) throws IOException {
    FakeFileSystem.FileNode node = isDirectory() ? node(0) : file();
    return isGet ? node.modified : (node.modified = time);
  }

  public InputStream toReadableStream() throws IOException {
    return toRandomStream(RandomStream.READ_ONLY);
  }

  public OutputStream toWritableStream(boolean append) throws IOException {
    RandomStream stream = toRandomStream(RandomStream.READ_WRITE);
    if (!append) stream.setLength(0);
    stream.setPosition(stream.getLength());
    return stream.toOutputStream();
  }

  public RandomStream toRandomStream(String mode) throws IOException {
    if (!RandomStream.isReadWrite(mode)) return file().data == null
      ? file().source.toRandomStream(mode)
      : new ByteArrayRandomStream(file().data, mode);
    createNewFile();
    FakeFileSystem.FileNode node = file();
    if (node.data == null) node.data = StreamUtils.readAllBytes(
      null,
      node.source.toReadableStream(),
      null,
      -1,
      StreamUtils.CLOSE_INPUT
    );
    node.modified = System.currentTimeMillis();
    return new ByteArrayRandomStream(node.data, mode);
  }

  public int getFlags() {
    return FLAG_CASE_SENSITIVE | FLAG_SLOW_ACCESS;
  }

  public File[] roots() {
    String[] volumes = system.names();
    File[] roots = new File[volumes.length];
    for (int i = 0; i < roots.length; i++) roots[i] = getNew(volumes[i] + ":/");
    return roots;
  }

  public Wrapper getInfo(int what, Wrapper destination, int options) {
    String[] roots = system.names();
    for (int i = 0; i < roots.length; i++) roots[i] += "://";
    Object value = what == INFO_DEVICE_NAME ? system.deviceName : what == INFO_ROOT_LIST ? roots : null;
    return value == null ? null : (destination == null ? new Wrapper() : destination).setObject(value);
  }
}
