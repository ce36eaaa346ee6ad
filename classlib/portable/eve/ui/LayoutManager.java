package eve.ui;

import eve.fx.Dimension;
import eve.fx.Rect;
import eve.util.Grid;

/** Sizes and places the controls of a Panel. The grid and its cells may be null. */
public interface LayoutManager {
  Dimension getPreferredSize(Grid controls, Panel panel, Dimension destination);
  void layout(Grid controls, Panel panel, Rect area);
}
