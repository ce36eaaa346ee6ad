package eve.fx.points;

import eve.fx.Brush;
import eve.fx.Color;
import eve.fx.Pen;
import eve.util.StringList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** A box on a page: what a control is to a window. Its position is within its parent. */
public class PrintCell implements PrintCellConstants, PointDrawable {

  public static final int AlwaysRecalculateSizes = 2;
  public static final int RECT_SIDE_TOP = 1;
  public static final int RECT_SIDE_BOTTOM = 2;
  public static final int RECT_SIDE_LEFT = 4;
  public static final int RECT_SIDE_RIGHT = 8;
  public static final int RECT_SIDE_FULL = 15;
  public static final int RECT_INSET_BORDER = 256;

  public String name;
  public int modifiers;
  public int constraints = CELLFLAG | STRETCH | FILL;
  public double x;
  public double y;
  public double width;
  public double height;
  public double topSpace;
  public double leftSpace;
  public double bottomSpace;
  public double rightSpace;
  public PointFont font;
  public Color foreGround;
  public Color backGround;
  public PointGraphics pointGraphics;
  /** The sides that have a border. */
  public int borderRect;
  public double borderThickness = 1;
  public int borderStyle = Pen.JOIN_MITER;
  public Color borderColor = Color.Black;

  protected double preferredWidth;
  protected double preferredHeight;
  protected double minWidth;
  protected double minHeight;
  /** Negative for no limit. */
  protected double maxWidth = -1;
  protected double maxHeight = -1;

  PrintCell parent;
  boolean hasCellConstraints;

  private final Map<Integer, Object> tags = new HashMap<>();
  private boolean measured;

  public PrintCell() {}

  public void modify(int toSet, int toClear) {
    modifiers = (modifiers | toSet) & ~toClear;
  }

  public PrintCell setCell(int constraint) {
    constraints = (constraints & ~CELLMASK) | (constraint & CELLMASK) | CELLFLAG;
    hasCellConstraints = true;
    return this;
  }

  public PrintCell setControl(int constraint) {
    constraints = (constraints & ~CONTROLMASK) | (constraint & CONTROLMASK);
    return this;
  }

  public PrintCell setTag(int tag, Object value) {
    tags.put(tag, value);
    for (PrintCell cell = this; cell != null; cell = cell.parent) cell.measured = false;
    return this;
  }

  public boolean hasTag(int tag) {
    return tags.containsKey(tag);
  }

  public Object getTag(int tag, Object fallback) {
    return tags.getOrDefault(tag, fallback);
  }

  public PrintCell setPreferredSize(double width, double height) {
    return setTag(TAG_PREFERREDSIZE, new PointRect(0, 0, width, height));
  }

  public PrintCell setMinimumSize(double width, double height) {
    return setTag(TAG_MINIMUMSIZE, new PointRect(0, 0, width, height));
  }

  public PrintCell setMaximumSize(double width, double height) {
    return setTag(TAG_MAXIMUMSIZE, new PointRect(0, 0, width, height));
  }

  public PrintCell setFixedSize(double width, double height) {
    return setTag(TAG_FIXEDSIZE, new PointRect(0, 0, width, height));
  }

  /** In characters and lines. */
  public PrintCell setTextSize(double width, double height) {
    return setTag(TAG_TEXTSIZE, new PointRect(0, 0, width, height));
  }

  public PrintCell setSpacing(double space) {
    return setSpacing(space, space, space, space);
  }

  public PrintCell setSpacing(double top, double left, double bottom, double right) {
    topSpace = top;
    leftSpace = left;
    bottomSpace = bottom;
    rightSpace = right;
    return this;
  }

  public PointFont getFont() {
    return font != null ? font : parent != null ? parent.getFont() : PointFont.STANDARD;
  }

  public Color getForeground() {
    return foreGround != null ? foreGround : parent != null ? parent.getForeground() : Color.Black;
  }

  public Color getBackground() {
    return backGround != null ? backGround : parent != null ? parent.getBackground() : Color.White;
  }

  /** Adds the cell's lines. A plain cell has none. */
  public void getText(StringList lines) {}

  public StringList getCachedText() {
    StringList lines = new StringList();
    getText(lines);
    return lines;
  }

  public PointRect getTextSize(PointFont font, PointGraphics g, PointRect target) {
    return metricsOf(font, g).getTextSize(getCachedText(), target);
  }

  /** Prepares the cell and those in it to be measured for that surface. */
  public void make(PointGraphics g) {
    pointGraphics = g;
    measured = false;
  }

  /** Makes the cell, and lays it out on the printable part of the page. */
  public void setup(PointGraphics g, PageFormat page) {
    make(g);
    setRect(page.imageableX, page.imageableY, page.imageableWidth, page.imageableHeight);
  }

  /** Sets the preferred size, and the limits if there are any. Tags override them. */
  protected void calculateSizes() {
    preferredWidth = leftSpace + rightSpace;
    preferredHeight = topSpace + bottomSpace;
  }

  public PointRect getPreferredSize(PointRect target) {
    measure();
    return PointRect.fill(target, 0, 0, preferredWidth, preferredHeight);
  }

  public PointRect getMinimumSize(PointRect target) {
    measure();
    return PointRect.fill(target, 0, 0, minWidth, minHeight);
  }

  public PointRect getMaximumSize(PointRect target) {
    measure();
    return PointRect.fill(target, 0, 0, maxWidth, maxHeight);
  }

  /** The preferred, minimum and maximum sizes, each a width and a height. */
  public double[] getSizes(double[] target) {
    measure();
    double[] sizes = { preferredWidth, preferredHeight, minWidth, minHeight, maxWidth, maxHeight };
    if (target == null) return sizes;
    System.arraycopy(sizes, 0, target, 0, sizes.length);
    return target;
  }

  public void setRect(double x, double y, double width, double height) {
    this.x = x;
    this.y = y;
    resizeTo(width, height);
  }

  protected void resizeTo(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public PointRect getRect(PointRect target) {
    return PointRect.fill(target, x, y, width, height);
  }

  public PointRect getDim(PointRect target) {
    return PointRect.fill(target, 0, 0, width, height);
  }

  public PointRect getCachedDim() {
    return getDim(null);
  }

  /** With the half of the border that lies outside. */
  public PointRect getExtent(PointRect target) {
    double outside = borderRect == 0 || (borderRect & RECT_INSET_BORDER) != 0 ? 0 : borderThickness / 2;
    return PointRect.fill(target, x - outside, y - outside, width + outside * 2, height + outside * 2);
  }

  public boolean contains(double x, double y) {
    return getRect(null).isWithin(x, y, 0, 0);
  }

  public boolean contains(PrintCell other) {
    return other == this || (other != null && other.isChildOf(this));
  }

  public boolean isChildOf(PrintCell other) {
    return parent != null && (parent == other || parent.isChildOf(other));
  }

  public Iterator getChildren() {
    return Collections.emptyIterator();
  }

  public Iterator getChildrenBackwards() {
    return Collections.emptyIterator();
  }

  public Iterator getSubControls() {
    return getChildren();
  }

  public Iterator getAllSubControls() {
    return getAllDescendants(false);
  }

  public Iterator getAllDescendants(boolean backwards) {
    List<PrintCell> all = new ArrayList<>();
    for (Iterator<?> children = backwards ? getChildrenBackwards() : getChildren(); children.hasNext(); ) {
      PrintCell child = (PrintCell) children.next();
      all.add(child);
      for (Iterator<?> below = child.getAllDescendants(backwards); below.hasNext(); ) all.add((PrintCell) below.next());
    }
    return all.iterator();
  }

  /** Draws the cell at its position. `area` is in the parent's coordinates. */
  public void draw(PointGraphics g, PointRect area) {
    PointRect extent = getExtent(null);
    if (area != null && !area.isWithin(extent.x, extent.y, extent.width, extent.height)) return;
    PointRect own = area == null ? getDim(null) : new PointRect(area.x - x, area.y - y, area.width, area.height);
    TransformState state = g.getTransformState().translate(x, y);
    try {
      doBackground(g);
      doPaint(g, own);
      doPaintChildren(g, own);
      doBorder(g, borderThickness, borderColor, borderStyle, (borderRect & RECT_INSET_BORDER) != 0, borderRect);
      drawTaggedBorder(g);
    } finally {
      state.restore();
    }
  }

  public void doBackground(PointGraphics g) {
    if (backGround == null) return;
    g.setBrush(backGround, Brush.SOLID);
    g.paintRect(0, 0, width, height, true, false);
  }

  /** Draws the content, with the origin at the cell's corner. A plain cell has none. */
  public void doPaint(PointGraphics g, PointRect area) {}

  public void doPaintChildren(PointGraphics g, PointRect area) {
    for (Iterator<?> children = getChildren(); children.hasNext(); ) ((PrintCell) children.next()).draw(g, area);
  }

  public void doBorder(PointGraphics g, double thickness, Color color, int style, boolean inset, int sides) {
    if ((sides & RECT_SIDE_FULL) == 0) return;
    double near = inset ? thickness / 2 : 0;
    double right = width - near;
    double bottom = height - near;
    g.setPen(color, style, thickness);
    if ((sides & RECT_SIDE_FULL) == RECT_SIDE_FULL) {
      g.paintRect(near, near, right - near, bottom - near, false, true);
      return;
    }
    if ((sides & RECT_SIDE_TOP) != 0) g.drawLine(0, near, width, near);
    if ((sides & RECT_SIDE_BOTTOM) != 0) g.drawLine(0, bottom, width, bottom);
    if ((sides & RECT_SIDE_LEFT) != 0) g.drawLine(near, 0, near, height);
    if ((sides & RECT_SIDE_RIGHT) != 0) g.drawLine(right, 0, right, height);
  }

  private void drawTaggedBorder(PointGraphics g) {
    PrintCellBorder border = (PrintCellBorder) getTag(TAG_BORDER, null);
    if (border == null) return;
    PointPen[] pens = { border.top, border.bottom, border.left, border.right };
    for (int side = 0; side < pens.length; side++) {
      if (pens[side] != null) doBorder(g, pens[side].thickness, pens[side].color, pens[side].style, false, 1 << side);
    }
  }

  private static PointFontMetrics metricsOf(PointFont font, PointGraphics g) {
    return g == null ? new PointFontMetrics(new PointFontDescriptor(font), font) : g.getFontMetrics(font);
  }

  private void measure() {
    if (measured && (modifiers & AlwaysRecalculateSizes) == 0) return;
    calculateSizes();
    measured = true;
    PointRect text = (PointRect) getTag(TAG_TEXTSIZE, null);
    if (text != null) {
      PointFontMetrics metrics = metricsOf(getFont(), pointGraphics);
      preferredWidth = text.width * metrics.getCharWidth('X') + leftSpace + rightSpace;
      preferredHeight = text.height * (metrics.getHeight() + metrics.getLeading()) + topSpace + bottomSpace;
    }
    PointRect preferred = taggedSize(TAG_PREFERREDSIZE, preferredWidth, preferredHeight);
    PointRect minimum = taggedSize(TAG_MINIMUMSIZE, minWidth, minHeight);
    PointRect maximum = taggedSize(TAG_MAXIMUMSIZE, maxWidth, maxHeight);
    minWidth = minimum.width;
    minHeight = minimum.height;
    maxWidth = maximum.width;
    maxHeight = maximum.height;
    preferredWidth = within(preferred.width, minWidth, maxWidth);
    preferredHeight = within(preferred.height, minHeight, maxHeight);
  }

  /** A negative side of a tag leaves that side as it was calculated. */
  private PointRect taggedSize(int tag, double width, double height) {
    PointRect size = (PointRect) getTag(TAG_FIXEDSIZE, getTag(tag, new PointRect(0, 0, -1, -1)));
    return new PointRect(0, 0, size.width < 0 ? width : size.width, size.height < 0 ? height : size.height);
  }

  static double within(double value, double minimum, double maximum) {
    return Math.max(minimum, maximum < 0 ? value : Math.min(value, maximum));
  }
}
