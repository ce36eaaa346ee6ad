package eve.ui;

import eve.fx.Dimension;
import eve.util.Grid;

/** Lays controls out in cells that stretch and span as each control's constraints and tags say. */
public class CellPanel extends Panel {

  protected static Dimension autoSpan = new Dimension(-1, -1);

  public PanelSplitter mySplitter;
  public PanelSplitter nextSplitter;
  public boolean quickRecalculate;

  private CellLayout cells;

  public CellPanel() {
    modify(NoFocus, 0);
  }

  protected Grid makeLayoutGrid() {
    return grid;
  }

  protected void calculateSizes() {
    cells = new CellLayout(makeLayoutGrid(), this);
    setContentSize(cells.preferredSize());
    Dimension least = cells.minimumSize();
    minWidth = least.width + 2 * (borderWidth + margin);
    minHeight = least.height + 2 * (borderWidth + margin);
  }

  void layOutContent() {
    if (cells == null) cells = new CellLayout(makeLayoutGrid(), this);
    cells.place(contentArea());
  }

  public void removeAll() {
    super.removeAll();
    grid = null;
    all = null;
    lastAdded = null;
    cells = null;
    modify(0, CalculatedSizes);
  }

  /** Opens or closes this panel within a SplittablePanel. */
  public void resize(int how) {
    PanelSplitter splitter = nextSplitter != null ? nextSplitter : mySplitter;
    if (splitter != null) {
      splitter.setControlSize(
        splitter == nextSplitter,
        how == Minimize ? 0 : how == Maximize ? Integer.MAX_VALUE : splitter.along(getPreferredSize(null))
      );
    }
  }
}
