package eve.io;

import eve.sys.Reflection;
import eve.sys.Wrapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The base of a file system other than the machine's; read-only unless a subclass says otherwise. */
public abstract class FileAdapter extends File {

  protected FileAdapter() {}

  protected FileAdapter(String path) {
    super(path);
  }

  protected FileAdapter(File parent, String name) {
    super(parent, name);
  }

  public abstract boolean exists();

  public abstract boolean isDirectory();

  public abstract String getFullPath();

  public abstract long getLength();

  public abstract String[] list(String mask, int options);

  public abstract boolean createDir();

  public abstract boolean delete();

  public abstract void deleteOnExit();

  public abstract boolean move(File target);

  protected abstract long getSetModified(long time, boolean isGet) throws IOException;

  protected File getNewInstance() {
    return (File) Reflection.newInstance(getClass());
  }

  public java.io.File toJavaFile() {
    return null;
  }

  public boolean isAbsolute() {
    return getCreationName().startsWith("/");
  }

  public boolean canRead() {
    return exists();
  }

  public boolean canWrite() {
    return false;
  }

  public boolean isSymbolicLink() {
    return false;
  }

  public int getSupportedPermissionsAndFlags(int wanted) {
    return 0;
  }

  public File[] roots() {
    return new File[] { getNew("/") };
  }

  public Wrapper getInfo(int what, Wrapper destination, int options) {
    return null;
  }

  public OutputStream toWritableStream(boolean append) throws IOException {
    throw new ReadOnlyException(getFullPath());
  }

  public RandomStream toRandomStream(String mode) throws IOException {
    if (RandomStream.isReadWrite(mode)) throw new ReadOnlyException(getFullPath());
    try (InputStream in = toReadableStream()) {
      return new ByteArrayRandomStream(in, mode);
    }
  }

  /** Applies a mask and the LIST options to the names in this directory. */
  protected final String[] select(String[] names, String mask, int options) {
    return FileListing.select(this, names, new String[] { mask }, options);
  }

  public boolean createSymbolicLink(String target) {
    return false;
  }

  protected int getSetPermissionsAndFlags(boolean isGet, int on, int off) throws IOException {
    if (!isGet) throw new ReadOnlyException(getFullPath());
    return canWrite() ? 0 : on & FLAG_READONLY;
  }

  protected void setFullPathName(File parent, String name) {
    super.set(parent, name);
  }
}
