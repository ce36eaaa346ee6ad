package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;

/** The DOS view, of whose four flags the host gives only one: read-only. */
final class DosView implements DosFileAttributeView {

  private static final int WRITABLE = 0200;
  private final HostView basic;

  DosView(HostView basic) {
    this.basic = basic;
  }

  public String name() {
    return "dos";
  }

  public DosFileAttributes readAttributes() throws IOException {
    return new Attributes(basic.readAttributes().status, basic.path.toFile().isHidden());
  }

  public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
    basic.setTimes(modified, accessed, created);
  }

  public void setReadOnly(boolean readOnly) throws IOException {
    basic.setMode(readOnly ? 0444 : 0666);
  }

  public void setHidden(boolean value) throws IOException {
    refuse("hidden", value);
  }

  public void setSystem(boolean value) throws IOException {
    refuse("system", value);
  }

  public void setArchive(boolean value) throws IOException {
    refuse("archive", value);
  }

  private void refuse(String flag, boolean value) throws IOException {
    if (value) throw new FileSystemException(
      basic.path.toString(),
      null,
      "Setting dos:" + flag + " is not implemented"
    );
  }

  private static final class Attributes extends HostAttributes implements DosFileAttributes {

    private final boolean hidden;

    Attributes(long[] status, boolean hidden) {
      super(status);
      this.hidden = hidden;
    }

    public boolean isReadOnly() {
      return (status[HostFiles.MODE] & WRITABLE) == 0;
    }

    public boolean isHidden() {
      return hidden;
    }

    public boolean isArchive() {
      return false;
    }

    public boolean isSystem() {
      return false;
    }
  }
}
