package sun.nio.fs;

import java.nio.file.FileSystem;

/** Where the JDK's classes get the host's file system. */
public final class DefaultFileSystemProvider {

  private DefaultFileSystemProvider() {}

  public static FileSystem theFileSystem() {
    return HostFileSystem.INSTANCE;
  }
}
