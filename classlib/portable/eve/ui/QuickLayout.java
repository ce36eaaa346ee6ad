package eve.ui;

import eve.fx.Dimension;
import eve.fx.Rect;
import eve.util.Grid;

/** A layout that takes every control to have the same size, and so measures none. */
public class QuickLayout implements LayoutManager {

  public boolean stretchFirstColumn;
  public boolean stretchFirstRow;
  public boolean stretchLastColumn = true;
  public boolean stretchLastRow = true;
  public int unitPreferredHeight = 30;
  public int unitPreferredWidth = 100;

  public QuickLayout() {}

  private PlainLayout measure(Grid controls, Panel panel) {
    return new PlainLayout(controls, panel, new Dimension(unitPreferredWidth, unitPreferredHeight));
  }

  public Dimension getPreferredSize(Grid controls, Panel panel, Dimension destination) {
    return measure(controls, panel).size(destination);
  }

  public void layout(Grid controls, Panel panel, Rect area) {
    measure(controls, panel).place(area, stretchFirstColumn, stretchLastColumn, stretchFirstRow, stretchLastRow);
  }
}
