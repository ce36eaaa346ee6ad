package eve.ui.filechooser;

import eve.io.File;
import eve.ui.table.TreeTableModel;

/** A folder and those within it as a tree. A folder is listed when it is first opened. */
public class FileTree extends TreeTableModel {

  public File afile;

  public FileTree(String root, File model) {
    afile = model;
    selectExpanded = true;
    setRootObject(new DirectoryNode(model.getNew(root), root));
  }

  public File getFileAt(int line) {
    DirectoryNode node = (DirectoryNode) getTreeNodeAt(line);
    return node == null ? null : node.folder;
  }
}
