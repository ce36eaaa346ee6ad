package eve.ui.filechooser;

/** Which files a chooser lists, and how. */
public class FileChooserOptions {

  public static final int VIEW_NAME_ONLY = 1;
  public static final int VIEW_FILE_TIPS = 2;
  public static final int VIEW_HIDDEN_FILES = 4;

  public String mask = "*.*";
  /** The LIST_ flags of File. */
  public int sortOptions;
  public int viewOptions = VIEW_NAME_ONLY | VIEW_FILE_TIPS;

  public FileChooserOptions() {}

  public void copyFrom(FileChooserOptions other) {
    mask = other.mask;
    sortOptions = other.sortOptions;
    viewOptions = other.viewOptions;
  }
}
