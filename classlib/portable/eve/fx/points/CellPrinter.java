package eve.fx.points;

/** Prints a page that a subclass composes from cells. */
public abstract class CellPrinter implements PrintCellConstants, PointDrawable {

  /** Keeps the cells after printing, so that the same page can be drawn again without composing it. */
  public boolean dontFreeAfterPrint;

  protected PageFormat page;

  private PrintCellPanel root;
  private double preparedXdpi;
  private double preparedYdpi;

  public CellPrinter() {}

  /** Adds the page's cells. */
  protected abstract void setupForPage(PointGraphics g);

  public void setPageFormat(PageFormat format) {
    page = format;
    free();
  }

  protected PageFormat getCurrentPage() {
    if (page == null) page = new PageFormat();
    return page;
  }

  public PrintCell getCurrentCell() {
    return root;
  }

  protected void reset(PageFormat format) {
    page = format;
    root = new PrintCellPanel();
  }

  protected void addCell(PrintCell cell, PointRect place) {
    root.add(cell, place.x, place.y, place.width, place.height);
  }

  protected PrintCellPanel addFullImageablePanel() {
    PageFormat format = getCurrentPage();
    return addPanel(new PointRect(format.imageableX, format.imageableY, format.imageableWidth, format.imageableHeight));
  }

  protected PrintCellPanel addMarginedPanel(double top, double left, double bottom, double right) {
    return addPanel(getCurrentPage().getMargined(top, left, bottom, right, null));
  }

  public void setup(PointGraphics g, PageFormat format) {
    reset(format);
    setupForPage(g);
    completeSetup(g);
  }

  protected void completeSetup(PointGraphics g) {
    root.make(g);
    root.setRect(0, 0, getCurrentPage().fullPageWidth, getCurrentPage().fullPageHeight);
    preparedXdpi = g.getXdpi();
    preparedYdpi = g.getYdpi();
  }

  public boolean isSetupFor(double xdpi, double ydpi) {
    return root != null && xdpi == preparedXdpi && ydpi == preparedYdpi;
  }

  public void checkSetup(PointGraphics g) {
    if (!isSetupFor(g.getXdpi(), g.getYdpi())) setup(g, getCurrentPage());
  }

  public void print(PointGraphics g, PageFormat format) {
    setup(g, format);
    doPrint(g);
    if (!dontFreeAfterPrint) free();
  }

  public void doPrint(PointGraphics g) {
    doPrint(g, null);
  }

  public void doPrint(PointGraphics g, PointRect area) {
    checkSetup(g);
    root.draw(g, area);
  }

  public void draw(PointGraphics g, PointRect area) {
    doPrint(g, area);
  }

  public void free() {
    root = null;
  }

  private PrintCellPanel addPanel(PointRect place) {
    PrintCellPanel panel = new PrintCellPanel();
    addCell(panel, place);
    return panel;
  }
}
