package eve.ui.filechooser;

import eve.fx.Dimension;
import eve.fx.Drawable;
import eve.fx.IImage;
import eve.fx.IconAndText;
import eve.fx.ImageCache;
import eve.fx.Insets;
import eve.fx.Point;
import eve.fx.Rect;
import eve.io.File;
import eve.io.FileClipboard;
import eve.sys.Event;
import eve.sys.Time;
import eve.ui.Menu;
import eve.ui.table.TableCellAttributes;
import eve.ui.table.TableModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;

/** The entries of one folder, as rows with their details or as a list of names. */
public class FileListTableModel extends TableModel implements FileClipboard.FileClipboardSource {

  public static final int HMode = 1;
  public static final int VMode = 2;

  /** The folder whose entries are shown. */
  public File fileCheck;
  public Time fileTime = new Time();
  public boolean fileTips = true;
  public IImage folder = ImageCache.cache.getImage("eve/closedfolder.png");
  public boolean showDetails;
  /** False lets a list of names run down as many columns as it needs. */
  public boolean verticalOnly = true;

  static final String[] HEADERS = { "Name", "Size", "Modified" };
  private static final int SIZE_WIDTH = 80;
  private static final int DATE_WIDTH = 140;
  private static final int NAME_WIDTH = 180;
  private static final int MARGIN = 4;

  private final FileChooser chooser;
  private String[] names = {};

  public FileListTableModel(FileChooser chooser) {
    this.chooser = chooser;
    hasRowHeaders = false;
    allRowsSameSize = true;
    arrange();
  }

  public void setFiles(File directory, String[] entries) {
    fileCheck = directory;
    names = entries == null ? new String[0] : entries;
    arrange();
  }

  public void setShowDetails(boolean shown) {
    showDetails = shown;
    arrange();
  }

  private boolean hasColumnsOfNames() {
    return !showDetails && !verticalOnly;
  }

  private void arrange() {
    canHScroll = hasColumnsOfNames();
    hasColumnHeaders = showDetails;
    cursorSize = new Dimension(canHScroll ? 1 : -1, 1);
    int room = table == null ? 0 : table.getHeight();
    numRows = canHScroll ? Math.max(1, room / getRowHeight(0)) : names.length;
    numCols = canHScroll ? (names.length + numRows - 1) / numRows : showDetails ? HEADERS.length : 1;
  }

  public void resized(int width, int height) {
    arrange();
  }

  public void updateDisplay() {
    arrange();
    if (table != null) table.update(true);
  }

  /** The index of the entry in a cell, or -1. */
  public int getFileIndex(int row, int col) {
    int index = hasColumnsOfNames() ? col * numRows + row : row;
    return row < 0 || index < 0 || index >= names.length ? -1 : index;
  }

  /** The index of the entry at a point of the table, or -1. */
  public int fileAt(int x, int y) {
    Point cell = table.cellAtPoint(x, y, null);
    return cell == null ? -1 : getFileIndex(cell.y, cell.x);
  }

  public Point cellOf(int index) {
    return hasColumnsOfNames() ? new Point(index / numRows, index % numRows) : new Point(0, index);
  }

  public int indexOf(String name) {
    return Arrays.asList(names).indexOf(name);
  }

  File entry(int index) {
    return fileCheck.getChild(names[index]);
  }

  public String[] getSelectedFiles() {
    ArrayList<String> selected = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      Point cell = cellOf(i);
      if (table.isSelected(cell.y, cell.x)) selected.add(names[i]);
    }
    return selected.toArray(new String[0]);
  }

  public int getIconWidth() {
    return folder.getWidth();
  }

  /** Where an entry's name is in the table, or null if that is out of view. */
  public Rect getTextRect(int index, Rect destination) {
    Point cell = cellOf(index);
    Rect area = table.getScreenRect(cell.y, cell.x, destination);
    int indent = MARGIN + getIconWidth();
    return area == null ? null : area.set(area.x + indent, area.y, area.width - indent, area.height);
  }

  public boolean canSelect(int row, int col) {
    return getFileIndex(row, col) >= 0;
  }

  public boolean penPressed(Point onTable, Point cell) {
    if (cell.y < 0) chooser.sortBy(cell.x);
    return cell.y < 0;
  }

  public int calculateColWidth(int col) {
    if (!showDetails) return verticalOnly ? table.getWidth() : NAME_WIDTH;
    return col == 0 ? Math.max(100, table.getWidth() - SIZE_WIDTH - DATE_WIDTH) : col == 1 ? SIZE_WIDTH : DATE_WIDTH;
  }

  public Object getCellData(int row, int col) {
    if (row < 0) return HEADERS[col];
    int index = getFileIndex(row, col);
    if (index < 0) return null;
    if (showDetails && col > 0) return detail(entry(index), col);
    boolean isFolder = entry(index).isDirectory();
    String name = names[index];
    boolean hidesExtension =
      !isFolder && chooser != null && chooser.has(FileChooser.DONT_SHOW_FILE_EXTENSION) && name.lastIndexOf('.') > 0;
    return new IconAndText(
      isFolder ? folder : FileChooser.iconFor(name, chooser),
      hidesExtension ? name.substring(0, name.lastIndexOf('.')) : name,
      table.getFontMetrics()
    );
  }

  private String detail(File file, int col) {
    if (col == 1) return file.isDirectory() ? "" : FileChooser.lengthToDisplay(file.getLength());
    try {
      return file.getModified(fileTime).format("yyyy-MM-dd HH:mm");
    } catch (IOException gone) {
      return "";
    }
  }

  public Object getToolTip(int row, int col) {
    int index = getFileIndex(row, col);
    return index < 0 || showDetails || !fileTips
      ? null
      : (detail(entry(index), 1) + "  " + detail(entry(index), 2)).trim();
  }

  public TableCellAttributes getCellAttributes(int row, int col, boolean selected, TableCellAttributes look) {
    look = super.getCellAttributes(row, col, selected, look);
    look.anchor = showDetails && col == 1 ? EAST : WEST;
    if (row >= 0) look.borderStyle = BDR_NOBORDER;
    int index = getFileIndex(row, col);
    if (index >= 0 && FileCommands.CLIPBOARD.isCut(fileCheck, names[index])) look.drawImageOptions = Drawable.DISABLED;
    return look;
  }

  public Insets getCellInsets(int row, int col, Insets target) {
    return new Insets(1, MARGIN, 1, MARGIN);
  }

  public Menu getMenuFor(int row, int col) {
    return chooser == null ? null : chooser.commands.menu();
  }

  public Menu getMenuOutsideCells(Point where) {
    table.noSelection();
    return getMenuFor(-1, -1);
  }

  public void setFilesToCopy(boolean cut) {
    FileCommands.CLIPBOARD.set(fileCheck, getSelectedFiles(), cut, this);
    table.repaintNow();
  }

  public boolean continueAfterError(File file, Throwable error, int kind, boolean moreFollow) {
    return chooser != null && chooser.continueAfterError(file, error, kind, moreFollow);
  }

  public boolean fileClipboardOperation(FileClipboard clipboard, int operation) {
    if (operation == FILES_TAKEN && chooser != null) chooser.deferInWindowThread(new Event(), event ->
      chooser.refresh()
    );
    table.repaint();
    return true;
  }
}
