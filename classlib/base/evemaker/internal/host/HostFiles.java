package evemaker.internal.host;

import java.io.IOException;

/** The host's file system; a failure's message is the system's reason alone. */
public final class HostFiles {

  public static final int MISSING = 0;
  public static final int FILE = 1;
  public static final int DIRECTORY = 2;
  public static final int LINK = 3;
  public static final int OTHER = 4;

  // Indexes into a status. Times are microseconds since 1970.
  public static final int KIND = 0;
  public static final int SIZE = 1;
  public static final int MODIFIED = 2;
  public static final int ACCESSED = 3;
  public static final int CREATED = 4;
  public static final int CHANGED = 5;
  public static final int MODE = 6;
  public static final int USER = 7;
  public static final int GROUP = 8;
  public static final int DEVICE = 9;
  /** Zero where files have none. */
  public static final int INODE = 10;
  public static final int LINKS = 11;
  public static final int SPECIAL_DEVICE = 12;

  public static final int READ = 4;
  public static final int WRITE = 2;
  public static final int EXECUTE = 1;

  private HostFiles() {}

  /** All zeros for a file that is missing or out of reach. */
  public static long[] status(String path, boolean followLinks) {
    try {
      return readStatus(path, followLinks);
    } catch (IOException e) {
      return new long[SPECIAL_DEVICE + 1];
    }
  }

  public static int kind(String path, boolean followLinks) {
    return (int) status(path, followLinks)[KIND];
  }

  public static native String workingDirectory();

  public static native String temporaryDirectory();

  public static native char separator();

  public static native long[] readStatus(String path, boolean followLinks) throws IOException;

  public static native boolean allows(String path, int access);

  public static native String[] list(String path) throws IOException;

  public static native void makeDirectory(String path, int permissions) throws IOException;

  public static native void remove(String path) throws IOException;

  public static native void rename(String from, String to) throws IOException;

  public static native String realPath(String path) throws IOException;

  public static native void setTimes(String path, long modified, long accessed, boolean followLinks) throws IOException;

  /** -1 keeps an owner as it is. */
  public static native void setOwners(String path, int user, int group, boolean followLinks) throws IOException;

  public static native void setPermissions(String path, int permissions) throws IOException;

  public static native void makeLink(String path, String target, boolean symbolic) throws IOException;

  public static native String readLink(String path) throws IOException;

  /** Total (0), free (1) or usable (2) bytes, or those of a block (3). */
  public static native long space(String path, int which) throws IOException;
}
