package eve.util;

import java.util.Vector;

/** Rows of objects, filled from left to right. */
public class Grid extends mVector {

  public int rows;
  public int columns;
  private boolean rowOpen;

  public mVector getMostCurrentRow() {
    return isEmpty() ? openRow() : (mVector) lastElement();
  }

  private mVector openRow() {
    if (!rowOpen) {
      addElement(new mVector());
      rows++;
      rowOpen = true;
    }
    return (mVector) lastElement();
  }

  protected Object addToRow(mVector row, Object item) {
    row.addElement(item);
    columns = Math.max(columns, row.size());
    return item;
  }

  public Object add(Object item, boolean endsRow) {
    addToRow(openRow(), item);
    if (endsRow) endRow();
    return item;
  }

  public void addAll(mVector items) {
    for (Object item : items.toArray()) add(item, false);
  }

  public void endRow() {
    rowOpen = false;
  }

  public Grid newRow() {
    endRow();
    return this;
  }

  public Grid next(Object item) {
    add(item, false);
    return this;
  }

  /** Does not end the row, despite its name, because the original's method does not. */
  public Grid last(Object item) {
    return next(item);
  }

  public Object objectAt(int index) {
    return columns == 0 ? null : objectAt(index / columns, index % columns);
  }

  public Object objectAt(int row, int column) {
    if (row < 0 || row >= size() || column < 0) return null;
    Vector cells = (Vector) elementAt(row);
    return column < cells.size() ? cells.elementAt(column) : null;
  }

  public void set(int row, int column, Object item) {
    while (rows <= row) newRow().openRow();
    if (column >= columns) {
      columns = column + 1;
      for (Object each : this) ((Vector) each).setSize(columns);
    }
    Vector cells = (Vector) elementAt(row);
    cells.setSize(Math.max(cells.size(), column + 1));
    cells.setElementAt(item, column);
  }

  public void clear() {
    super.clear();
    rows = 0;
    columns = 0;
    endRow();
  }
}
