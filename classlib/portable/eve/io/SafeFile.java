package eve.io;

import java.io.IOException;

/** A file that is replaced only by a whole new one, so that a crash while saving loses nothing. */
public class SafeFile {

  protected File file;
  protected String fileName;
  protected boolean keepBackup;

  public SafeFile(File file) throws IOException {
    this(file, false);
  }

  /** Finishes a replacement that was cut off. */
  public SafeFile(File file, boolean keepBackup) throws IOException {
    this.file = file;
    this.keepBackup = keepBackup;
    fileName = file.getFileExt();
    if (getNewFile().exists()) swapToNew();
  }

  public File getFile() {
    return file;
  }

  /** Where to write the new content, before giving it to setNewFile. */
  public File getTempFile() {
    return sibling(fileName + ".tmp");
  }

  public boolean setNewFile(File content) throws IOException {
    return setNewFile(content, keepBackup);
  }

  public boolean setNewFile(File content, boolean keepBackup) throws IOException {
    this.keepBackup = keepBackup;
    replace(content, getNewFile());
    return swapToNew();
  }

  /** Moves the file to its backup's name. */
  public boolean backupCurrent() throws IOException {
    if (file.exists()) replace(file, getBackupFile());
    return true;
  }

  protected boolean swapToNew() throws IOException {
    backupCurrent();
    replace(getNewFile(), file);
    if (!keepBackup) getBackupFile().delete();
    return true;
  }

  protected String getFullPath() {
    return file.getFullPath();
  }

  protected String getNewFileName() {
    return fileName + ".new";
  }

  protected String getBackupFileName() {
    return fileName + ".bak";
  }

  protected File getNewFile() {
    return sibling(getNewFileName());
  }

  protected File getBackupFile() {
    return sibling(getBackupFileName());
  }

  private File sibling(String name) {
    return file.getNew(file.getParentFile(), name);
  }

  private static void replace(File source, File target) throws IOException {
    target.delete();
    if (!source.getCopy().move(target)) throw new IOException("Cannot rename " + source + " to " + target);
  }
}
