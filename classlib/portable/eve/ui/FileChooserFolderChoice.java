package eve.ui;

import eve.io.File;
import java.util.Vector;

/** A choice between a folder and those around it. */
public class FileChooserFolderChoice extends Choice {

  private File model;

  public FileChooserFolderChoice() {}

  public File getSelectedFolder() {
    Object link = getSelectedItem();
    return link == null ? null : ((FileChooserLink) link).toFile(model);
  }

  /** Offers a folder and those above it, then the other roots and any links. */
  public void updateMenu(File folder, String[] roots, Vector links) {
    model = folder;
    items.clear();
    for (File each = folder; each != null; each = each.getParentFile()) {
      items.add(0, new FileChooserLink(each.getFullPath(), each));
    }
    select(itemsSize() - 1);
    for (int i = 0; roots != null && i < roots.length; i++) {
      FileChooserLink root = new FileChooserLink(roots[i], folder.getNew(roots[i]));
      if (!items.contains(root)) items.add(root);
    }
    if (links != null) items.addAll(links);
  }
}
