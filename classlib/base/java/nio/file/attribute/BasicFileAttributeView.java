package java.nio.file.attribute;

import java.io.IOException;

/** Reads a file's basic attributes and sets its time of modification. */
public interface BasicFileAttributeView extends FileAttributeView {
  BasicFileAttributes readAttributes() throws IOException;
  void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException;
}
