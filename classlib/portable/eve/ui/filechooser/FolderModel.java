package eve.ui.filechooser;

import eve.fx.Dimension;
import eve.fx.IconAndText;
import eve.fx.ImageCache;
import eve.fx.Insets;
import eve.io.File;
import eve.sys.Time;
import eve.ui.table.TableCellAttributes;
import eve.ui.table.TableModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The entries of one folder as rows: folders first, then the files that match a mask. */
final class FolderModel extends TableModel {

  private static final String[] HEADERS = { "Name", "Size", "Modified" };
  private static final int SIZE_WIDTH = 80;
  private static final int DATE_WIDTH = 140;
  private final List<String> names = new ArrayList<>();
  private File folder;
  private int folders;

  FolderModel() {
    numRows = 0;
    numCols = HEADERS.length;
    hasRowHeaders = false;
    allRowsSameSize = true;
    canHScroll = false;
    cursorSize = new Dimension(-1, 1);
  }

  void showDetails(boolean shown) {
    numCols = shown ? HEADERS.length : 1;
  }

  /** Without a mask, only folders are listed. */
  void list(File folder, String mask) {
    this.folder = folder;
    names.clear();
    add(folder.list("*.*", File.LIST_DIRECTORIES_ONLY));
    folders = names.size();
    if (mask != null) add(folder.listMultiple(mask, File.LIST_FILES_ONLY));
    numRows = names.size();
  }

  private void add(String[] found) {
    if (found == null) return;
    Arrays.sort(found, String.CASE_INSENSITIVE_ORDER);
    Collections.addAll(names, found);
  }

  boolean isFolder(int row) {
    return row < folders;
  }

  File fileAt(int row) {
    return folder.getChild(names.get(row));
  }

  public boolean canSelect(int row, int col) {
    return row >= 0;
  }

  public int calculateColWidth(int col) {
    if (numCols == 1) return table.getWidth();
    return col == 0 ? Math.max(100, table.getWidth() - SIZE_WIDTH - DATE_WIDTH) : col == 1 ? SIZE_WIDTH : DATE_WIDTH;
  }

  public Object getCellData(int row, int col) {
    if (row < 0) return HEADERS[col];
    if (col == 0) {
      return new IconAndText(
        isFolder(row) ? ImageCache.cache.getImage("eve/closedfolder.png") : FileChooser.getIconForFile(names.get(row)),
        names.get(row),
        table.getFontMetrics()
      );
    }
    if (col == 1) return isFolder(row) ? null : FileChooser.lengthToDisplay(fileAt(row).getLength());
    try {
      return fileAt(row).getModified(new Time()).format("yyyy-MM-dd HH:mm");
    } catch (IOException gone) {
      return null;
    }
  }

  public TableCellAttributes getCellAttributes(int row, int col, boolean selected, TableCellAttributes look) {
    look = super.getCellAttributes(row, col, selected, look);
    look.anchor = col == 1 ? EAST : WEST;
    if (row >= 0) look.borderStyle = BDR_NOBORDER;
    return look;
  }

  public Insets getCellInsets(int row, int col, Insets target) {
    return new Insets(1, 4, 1, 4);
  }
}
