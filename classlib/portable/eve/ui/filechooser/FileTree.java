package eve.ui.filechooser;

import eve.io.File;
import eve.io.FileClipboard;
import eve.ui.table.TreeTableModel;

/** A folder and those within it as a tree. A folder is listed when it is first opened. */
public class FileTree extends TreeTableModel implements FileClipboard.FileClipboardSource {

  public File afile;

  /** Shows the folder that is selected here, unless it is null. */
  public FileChooser chooser;

  public FileTree(String root, File model) {
    this(root, model, null);
  }

  public FileTree(String root, File model, FileChooser chooser) {
    this.chooser = chooser;
    afile = model;
    selectExpanded = true;
    setRootObject(new DirectoryNode(afile.getNew(root), root));
  }

  public File getFileAt(int line) {
    DirectoryNode node = (DirectoryNode) getTreeNodeAt(line);
    return node == null ? null : node.folder;
  }

  public void fireSelection() {
    super.fireSelection();
    if (chooser != null) chooser.enter(getFileAt(selectedLine));
  }

  public boolean continueAfterError(File file, Throwable error, int kind, boolean moreFollow) {
    return chooser != null && chooser.continueAfterError(file, error, kind, moreFollow);
  }

  /** Folders that were taken are gone from the tree. */
  public boolean fileClipboardOperation(FileClipboard clipboard, int operation) {
    DirectoryNode root = (DirectoryNode) rootObject;
    if (operation == FILES_TAKEN) setRootObject(new DirectoryNode(root.folder, root.toString()));
    update();
    return true;
  }
}
