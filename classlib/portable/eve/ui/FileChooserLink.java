package eve.ui;

import eve.fx.FontMetrics;
import eve.fx.IImage;
import eve.io.File;

/** A folder that a file chooser offers as a short cut. */
public class FileChooserLink {

  public IImage icon;
  public String name;
  public String path;

  public FileChooserLink(String name, File folder) {
    this(name, folder.getFullPath(), null);
  }

  public FileChooserLink(String name, String path, IImage icon) {
    this.name = name;
    this.path = path;
    this.icon = icon;
  }

  public MenuItem addToMenu(ChoiceControl menu, FontMetrics metrics) {
    MenuItem item = new MenuItem(name, icon, true);
    item.data = this;
    return menu.addItem(item);
  }

  public File toFile(File model) {
    return model.getNew(path);
  }

  public boolean equals(Object other) {
    return other instanceof FileChooserLink && path.equals(((FileChooserLink) other).path);
  }

  public int hashCode() {
    return path.hashCode();
  }

  public String toString() {
    return name;
  }
}
