package eve.fx.points;

import eve.util.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Vector;

/** Holds cells in rows and columns, as a CellPanel holds controls, or at fixed places. */
public class PrintCellPanel extends PrintCell {

  public int defaultAddToMeCellConstraints = STRETCH;
  public double borderWidth;
  public boolean equalWidths;
  public boolean equalHeights;

  protected Vector all = new Vector();
  protected Grid grid = new Grid();
  protected PrintCell lastAdded;
  protected boolean made;
  protected boolean calculated;
  /** Room above the first row. */
  protected double titleGap;

  private final Map<Integer, Object> defaultTags = new HashMap<>();

  public PrintCellPanel() {}

  public PrintCell addNext(PrintCell cell) {
    return addNext(cell, false);
  }

  public PrintCell addNext(PrintCell cell, int cellConstraints) {
    return addNext(cell.setCell(cellConstraints));
  }

  public PrintCell addNext(PrintCell cell, int cellConstraints, int controlConstraints) {
    return addNext(cell.setCell(cellConstraints).setControl(controlConstraints));
  }

  public PrintCell addLast(PrintCell cell) {
    return addNext(cell, true);
  }

  public PrintCell addLast(PrintCell cell, int cellConstraints) {
    return addLast(cell.setCell(cellConstraints));
  }

  public PrintCell addLast(PrintCell cell, int cellConstraints, int controlConstraints) {
    return addLast(cell.setCell(cellConstraints).setControl(controlConstraints));
  }

  public PrintCell addNext(PrintCell cell, boolean endsRow) {
    grid.add(cell, endsRow);
    if (cell == null) return null;
    if (!cell.hasCellConstraints) cell.setCell(defaultAddToMeCellConstraints);
    add(cell);
    return cell;
  }

  public PrintCell endRow() {
    grid.endRow();
    return this;
  }

  /** At a fixed place, outside the grid. */
  public PrintCell add(PrintCell cell, double x, double y, double width, double height) {
    addDirectly(cell);
    return cell.setTag(TAG_RECT, new PointRect(x, y, width, height));
  }

  /** Where the cell's own position puts it. */
  public void addDirectly(PrintCell cell) {
    add(cell);
  }

  @SuppressWarnings("unchecked")
  protected void add(PrintCell cell) {
    cell.parent = this;
    all.add(cell);
    lastAdded = cell;
    calculated = false;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public void setDefaultTag(int tag, Object value) {
    defaultTags.put(tag, value);
  }

  public Object getControlTag(int tag, PrintCell cell, Object fallback) {
    return cell.getTag(tag, defaultTags.getOrDefault(tag, fallback));
  }

  public Iterator getChildren() {
    return children().iterator();
  }

  public Iterator getChildrenBackwards() {
    List<PrintCell> children = children();
    Collections.reverse(children);
    return children.iterator();
  }

  public PrintCell findChild(double x, double y) {
    PrintCell found = null;
    for (PrintCell child : children()) {
      if (child.contains(x, y)) found = child;
    }
    return found;
  }

  public void make(PointGraphics g) {
    super.make(g);
    for (PrintCell child : children()) child.make(g);
    made = true;
  }

  protected Grid makeLayoutGrid() {
    return grid;
  }

  protected void calculateSizes() {
    super.calculateSizes();
    PrintGrid layout = new PrintGrid(this, makeLayoutGrid());
    preferredWidth += layout.preferredSize(true) + borderWidth * 2;
    preferredHeight += layout.preferredSize(false) + borderWidth * 2 + titleGap;
    for (PrintCell child : children()) {
      PointRect place = (PointRect) child.getTag(TAG_RECT, new PointRect());
      preferredWidth = Math.max(preferredWidth, place.x + place.width);
      preferredHeight = Math.max(preferredHeight, place.y + place.height);
    }
    calculated = true;
  }

  public void resizeTo(double width, double height) {
    super.resizeTo(width, height);
    double left = leftSpace + borderWidth;
    double top = topSpace + borderWidth + titleGap;
    PointRect inside = new PointRect(
      left,
      top,
      width - left - rightSpace - borderWidth,
      height - top - bottomSpace - borderWidth
    );
    new PrintGrid(this, makeLayoutGrid()).place(inside);
    for (PrintCell child : children()) {
      PointRect place = (PointRect) child.getTag(TAG_RECT, null);
      if (place != null) child.setRect(place.x, place.y, place.width, place.height);
    }
  }

  @SuppressWarnings("unchecked")
  private List<PrintCell> children() {
    return new ArrayList<PrintCell>(all);
  }
}
