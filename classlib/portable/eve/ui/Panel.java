package eve.ui;

import eve.fx.Dimension;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Insets;
import eve.fx.Rect;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.util.Grid;
import eve.util.TagList;
import evemaker.ui.Theme;
import java.util.Vector;

/** Lays controls out in rows and columns, of which the first or last takes the spare room. */
public class Panel extends Canvas implements CellConstants, LayoutManager {

  protected static Insets noInsets = new Insets(0, 0, 0, 0);

  protected Vector all;
  protected boolean calculated;
  protected Vector childListeners;
  public int defaultAddToMeCellConstraints = STRETCH;
  public TagList defaultTags = new TagList();
  public boolean equalHeights;
  public boolean equalWidths;
  protected Grid grid;
  protected Control lastAdded;
  public LayoutManager layoutManager = this;
  protected boolean made;
  public boolean stretchFirstColumn;
  public boolean stretchFirstRow;
  public boolean stretchLastColumn = true;
  public boolean stretchLastRow = true;
  protected int titleGap;

  private static final int TITLED_BORDER = 4;
  private static final int TITLE_INDENT = 7;
  /** Free room within the border, on every side. */
  int margin;

  public Panel() {
    isFullScrollClient = false;
  }

  public Panel(LayoutManager manager) {
    this();
    layoutManager = manager;
  }

  public Control addNext(Control control) {
    return addNext(control, false);
  }

  public Control addLast(Control control) {
    return addNext(control, true);
  }

  public Control addNext(Control control, int cell) {
    return addNext(control).setCell(cell);
  }

  public Control addLast(Control control, int cell) {
    return addLast(control).setCell(cell);
  }

  public Control addNext(Control control, int cell, int fill) {
    return addNext(control).setCell(cell).setControl(fill);
  }

  public Control addLast(Control control, int cell, int fill) {
    return addLast(control).setCell(cell).setControl(fill);
  }

  public Control addNext(Control control, boolean endsRow) {
    if (grid == null) grid = new Grid();
    if (all == null) all = new Vector();
    grid.add(control, endsRow);
    if (control == null) return null;
    all.addElement(control);
    lastAdded = control;
    return control.setCell(defaultAddToMeCellConstraints);
  }

  public Control endRow() {
    if (grid != null) grid.endRow();
    return this;
  }

  /** Adds a control at a place of its own, which a Panel keeps and a CellPanel ignores. */
  public Control add(Control control, int x, int y, int width, int height) {
    return addNext(control).setTag(TAG_RECT, new Rect(x, y, width, height));
  }

  public void addDirectly(Control control) {
    if (all == null) all = new Vector();
    all.addElement(control);
    add(control);
  }

  public boolean isEmpty() {
    return all == null || all.isEmpty();
  }

  public void remove(Control control) {
    super.remove(control);
    if (all == null || !all.removeElement(control) || grid == null) return;
    for (int row = 0; row < grid.rows; row++) {
      for (int column = 0; column < grid.columns; column++) {
        if (grid.objectAt(row, column) == control) grid.set(row, column, null);
      }
    }
  }

  public ControlIterator getSubControls(ControlIterator destination) {
    return all == null ? super.getSubControls(destination) : ControlIterator.unNull(destination).setFor(all.iterator());
  }

  public Object getControlTag(int tag, Control control, Object fallback) {
    return control.getTag(tag, defaultTags == null ? fallback : defaultTags.getValue(tag, fallback));
  }

  Insets insetsOf(Control control) {
    Insets insets = (Insets) getControlTag(TAG_INSETS, control, noInsets);
    return insets == null || (control.modifiers & ShrinkToNothing) != 0 ? noInsets : insets;
  }

  public void addChildListener(EventListener listener) {
    if (childListeners == null) childListeners = new Vector();
    childListeners.addElement(listener);
  }

  public void removeChildListener(EventListener listener) {
    if (childListeners != null) childListeners.removeElement(listener);
  }

  public void sendToChildListeners(Event event) {
    if (childListeners == null) return;
    for (Object listener : childListeners.toArray()) ((EventListener) listener).onEvent(event);
  }

  public void setAsBelowSip() {
    setTag(TAG_BOOLEAN_KEEP_BELOW_SIP, Boolean.TRUE);
  }

  /** Gives the panel a titled border. */
  public void setText(String title) {
    text = title == null ? "" : title;
    if (!text.isEmpty() && borderWidth == 0) setBorder(EDGE_ETCHED, TITLED_BORDER);
    repaintNow();
  }

  public void make(boolean remake) {
    if (all != null) {
      for (Object each : all.toArray()) {
        if (((Control) each).parent != this) add((Control) each);
      }
    }
    made = true;
    super.make(remake);
  }

  public void relayoutMe(boolean redisplay) {
    relayout(redisplay);
  }

  protected void calculateSizes() {
    setContentSize(layoutManager.getPreferredSize(grid, this, new Dimension()));
  }

  void setContentSize(Dimension content) {
    boolean titled = text != null && !text.isEmpty();
    titleGap = titled ? getFontMetrics().getHeight() + 4 : 0;
    preferredWidth = Math.max(
      content.width + 2 * (borderWidth + margin),
      titled ? getFontMetrics().getTextWidth(text) + 2 * TITLE_INDENT : 0
    );
    preferredHeight = content.height + 2 * (borderWidth + margin) + titleGap;
    calculated = true;
  }

  Rect contentArea() {
    int edge = borderWidth + margin;
    return new Rect(edge, edge + titleGap, width - 2 * edge, height - 2 * edge - titleGap);
  }

  public void resizeTo(int width, int height) {
    super.resizeTo(width, height);
    if (!made) return;
    getPreferredSize(null);
    layOutContent();
  }

  void layOutContent() {
    layoutManager.layout(grid, this, contentArea());
  }

  public Dimension getPreferredSize(Grid controls, Panel panel, Dimension destination) {
    return new PlainLayout(controls, panel, null).size(destination);
  }

  public void layout(Grid controls, Panel panel, Rect area) {
    new PlainLayout(controls, panel, null).place(
      area,
      stretchFirstColumn,
      stretchLastColumn,
      stretchFirstRow,
      stretchLastRow
    );
  }

  public void doBorder(Graphics g) {
    if (titleGap == 0) {
      super.doBorder(g);
      return;
    }

    FontMetrics metrics = getFontMetrics();
    int top = titleGap / 2;
    Theme.frame(g, 0, top, width, height - top, Theme.BORDER);
    Theme.fill(g, TITLE_INDENT - 3, top, metrics.getTextWidth(text) + 6, 1, getBackground());
    g.setFont(getFont());
    g.setColor(textColor());
    g.drawText(text, TITLE_INDENT, 2);
  }
}
