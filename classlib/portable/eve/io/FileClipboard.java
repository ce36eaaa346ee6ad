package eve.io;

import eve.sys.Handle;
import java.util.Arrays;

/** Files that were copied or cut, to be pasted into a folder or deleted. */
public class FileClipboard {

  public boolean isCut;
  public FileClipboardSource source;
  public File sourceDir;
  public String[] sourceFiles;

  /** Whoever put the files on the clipboard. */
  public interface FileClipboardSource {
    int ERROR_COULD_NOT_CREATE_DESTINATION = 1;
    int ERROR_COULD_NOT_READ_SOURCE = 2;
    int ERROR_COULD_NOT_REMOVE_SOURCE = 3;
    int FILES_REJECTED = 2;
    int FILES_TAKEN = 1;

    /** True goes on with the other files. */
    boolean continueAfterError(File file, Throwable error, int kind, boolean moreFollow);

    boolean fileClipboardOperation(FileClipboard clipboard, int operation);
  }

  public FileClipboard() {}

  public void set(File folder, String[] names, boolean cut, FileClipboardSource from) {
    clear();
    sourceDir = folder;
    sourceFiles = names;
    isCut = cut;
    source = from;
  }

  public void clear() {
    clear(FileClipboardSource.FILES_REJECTED);
  }

  public void taken() {
    clear(FileClipboardSource.FILES_TAKEN);
  }

  protected void clear(int operation) {
    FileClipboardSource told = source;
    source = null;
    sourceDir = null;
    sourceFiles = null;
    isCut = false;
    if (told != null) told.fileClipboardOperation(this, operation);
  }

  public boolean hasFiles() {
    return sourceDir != null && sourceFiles != null && sourceFiles.length > 0;
  }

  public boolean hasDirectories() {
    for (int i = 0; hasFiles() && i < sourceFiles.length; i++) {
      if (sourceDir.getChild(sourceFiles[i]).isDirectory()) return true;
    }
    return false;
  }

  public boolean isInClipboard(File folder, String name) {
    return hasFiles() && sourceDir.equals(folder) && Arrays.asList(sourceFiles).contains(name);
  }

  public boolean isCut(File folder, String name) {
    return isCut && isInClipboard(folder, name);
  }

  /** Not where the files are, and not into one of them. */
  public boolean canPasteInto(File folder) {
    if (!hasFiles() || FileOperation.realOf(sourceDir).equals(FileOperation.realOf(folder))) return false;
    File home = FileOperation.realOf(sourceDir);
    for (File each = FileOperation.realOf(folder); each != null; each = each.getParentFile()) {
      if (home.equals(each.getParentFile()) && isInClipboard(sourceDir, each.getFileExt())) return false;
    }
    return true;
  }

  /** Copies or moves the files once the first handle is started. The second follows the file that is being copied. */
  public Handle[] copyTo(File folder, boolean overwrite) {
    if (!canPasteInto(folder)) throw new IllegalArgumentException(
      "These files cannot be pasted into " + folder.getFullPath()
    );
    FileOperation copying = new FileOperation(this, folder, overwrite);
    return new Handle[] { copying, copying.currentFile };
  }

  /** Deletes the files once the handle is started. A folder that is not empty goes only withContents. */
  public Handle delete(boolean withContents) {
    return new FileOperation(this, null, withContents);
  }
}
