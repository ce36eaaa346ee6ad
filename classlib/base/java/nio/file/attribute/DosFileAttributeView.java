package java.nio.file.attribute;

import java.io.IOException;

/** Reads and sets the flags of a file on Windows. Asking the host's file system for this view gives null. */
public interface DosFileAttributeView extends BasicFileAttributeView {
  DosFileAttributes readAttributes() throws IOException;
  void setReadOnly(boolean value) throws IOException;
  void setHidden(boolean value) throws IOException;
  void setArchive(boolean value) throws IOException;
  void setSystem(boolean value) throws IOException;
}
