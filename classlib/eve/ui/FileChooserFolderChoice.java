package eve.ui;

import eve.io.File;

/** A choice between a folder and those around it. */
public class FileChooserFolderChoice extends Choice {

  public FileChooserFolderChoice() {}

  void show(File folder) {
    items.clear();
    for (File each = folder; each != null; each = each.getParentFile()) {
      items.add(0, new FileChooserLink(each.getFullPath(), each));
    }
    select(itemsSize() - 1);
  }
}
