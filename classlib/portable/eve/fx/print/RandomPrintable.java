package eve.fx.print;

import eve.fx.points.PageFormat;
import eve.fx.points.PointDrawable;

/** A document whose pages can be drawn in any order and at any size, as a preview needs. */
public interface RandomPrintable extends Printable {
  PointDrawable getPage(PageFormat format, int page);
  void releasePage(PointDrawable page);
}
