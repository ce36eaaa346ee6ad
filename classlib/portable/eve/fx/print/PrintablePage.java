package eve.fx.print;

import eve.fx.points.CellPrinter;
import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;

/** One page of a PrintPages. */
public abstract class PrintablePage extends CellPrinter {

  public static final int ROTATE_NONE = 0;
  public static final int ROTATE_90 = 1;
  public static final int ROTATE_180 = 2;
  public static final int ROTATE_270 = 3;

  /** From 1. */
  public int pageNumber = 1;
  public int rotation;

  protected PrintablePage() {}

  protected PrintablePage(int rotation) {
    this.rotation = rotation;
  }

  /** Adds the page's cells. */
  protected abstract void composePage(PointGraphics g, PageFormat format, int pageNumber);

  public void setPageNumber(int number) {
    pageNumber = number;
  }

  protected final void setupForPage(PointGraphics g) {
    composePage(g, getCurrentPage(), pageNumber);
  }
}
