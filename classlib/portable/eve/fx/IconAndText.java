package eve.fx;

import java.util.ArrayList;
import java.util.List;

/** An icon with a text beside it, and perhaps further columns to the right. */
public class IconAndText extends AnimatedDrawing implements ImageRefresher {

  public FontMetrics fontMetrics;
  public IImage icon;
  public String[] lines;
  public int multiLineTextAlignment = Graphics.CENTER;
  public String text;
  public Color textColor = Color.Black;
  public int textHeight;
  public int textPosition = Graphics.Right;
  public int textWidth;

  private static final int GAP = 2;
  private final List<Column> columns = new ArrayList<>();
  private int ownWidth;

  /** A text or an image. A width of zero is the content's own. */
  private static final class Column {

    Object content;
    int width;
    int anchor;
  }

  public IconAndText() {}

  public IconAndText(IImage icon, String text, FontMetrics metrics) {
    this(icon, text, metrics, Graphics.Right);
  }

  public IconAndText(String iconName, String text, FontMetrics metrics) {
    this(iconName == null ? null : ImageCache.cache.getImage(iconName), text, metrics);
  }

  public IconAndText(IImage icon, String text, FontMetrics metrics, int textPosition) {
    set(icon, text, metrics, textPosition);
  }

  public static void noTextColor(Object image) {
    if (image instanceof IconAndText) ((IconAndText) image).textColor = null;
  }

  public void set(IImage icon, String text) {
    set(icon, text, fontMetrics, textPosition);
  }

  public void set(IImage icon, String text, FontMetrics metrics, int textPosition) {
    this.icon = icon;
    this.text = text;
    this.textPosition = textPosition;
    if (metrics != null) fontMetrics = metrics;
    if (getRefresher() != null) newRefresher(getRefresher());
    measure();
  }

  public void changeFontMetrics(FontMetrics metrics) {
    set(icon, text, metrics, textPosition);
  }

  public void changeTextPosition(int position, int alignment) {
    multiLineTextAlignment = alignment;
    set(icon, text, fontMetrics, position);
  }

  public IconAndText setColor(Color textColor, Color background) {
    this.textColor = textColor;
    this.background = background;
    return this;
  }

  public void addColumn(Object content) {
    addColumn(content, 0, Graphics.WEST);
  }

  public void addColumn(Object content, int width, int anchor) {
    addColumn(content, width, anchor, Graphics.LEFT);
  }

  public void addColumn(Object content, int width, int anchor, int alignment) {
    Column column = new Column();
    column.content = content;
    column.width = width;
    column.anchor = anchor;
    columns.add(column);
    measure();
  }

  public void clearColumns() {
    columns.clear();
    measure();
  }

  public void clear() {
    columns.clear();
    set(null, null);
  }

  public void free() {
    if (freeImageWithDrawing && icon != null) icon.free();
  }

  public boolean usesAlpha() {
    return true;
  }

  public void refresh(IImage image, int options) {
    refresh();
  }

  protected void newRefresher(ImageRefresher next) {
    if (icon instanceof OnScreenImage) ((OnScreenImage) icon).setRefresher(next == null ? null : this);
  }

  private FontMetrics metrics() {
    return fontMetrics == null ? Fx.getDefaultFontMetrics() : fontMetrics;
  }

  private boolean isStacked() {
    return textPosition == Graphics.Up || textPosition == Graphics.Down;
  }

  private Dimension sizeOf(Object content) {
    if (content instanceof Drawable) {
      return new Dimension(((Drawable) content).getWidth(), ((Drawable) content).getHeight());
    }
    return content == null ? new Dimension() : Metrics.getSize(metrics(), content.toString(), 0, 0, null);
  }

  private int widthOf(Column column) {
    return column.width > 0 ? column.width : sizeOf(column.content).width + GAP;
  }

  private void measure() {
    Dimension words = sizeOf(text);
    Dimension picture = sizeOf(icon);
    lines = text != null && text.indexOf('\n') >= 0 ? Metrics.lines(text) : null;
    textWidth = words.width;
    textHeight = words.height;
    int gap = icon == null || text == null ? 0 : GAP;
    ownWidth = isStacked() ? Math.max(words.width, picture.width) : words.width + gap + picture.width;
    int down = isStacked() ? words.height + gap + picture.height : Math.max(words.height, picture.height);
    int across = ownWidth;
    for (Column column : columns) {
      across += widthOf(column);
      down = Math.max(down, sizeOf(column.content).height);
    }
    setSize(across, down);
  }

  public void draw(Graphics g, int x, int y, int options) {
    Color color = g.getColor();
    Font font = g.getFont();
    Rect area = new Rect(x, y, ownWidth, getHeight());
    if (background != null) g.fill(x, y, getWidth(), getHeight(), background.toInt());
    int before = isStacked() ? Graphics.NORTH : Graphics.WEST;
    int after = isStacked() ? Graphics.SOUTH : Graphics.EAST;
    boolean textFirst = textPosition == Graphics.Left || textPosition == Graphics.Up;
    Color ink = (options & DISABLED) != 0 ? Color.LightGray : textColor == null ? color : textColor;
    drawPart(g, icon, area, textFirst ? after : before, ink, options);
    drawPart(g, text, area, textFirst ? before : after, ink, options);
    for (Column column : columns) {
      area.x += area.width;
      area.width = widthOf(column);
      Rect saved = g.reduceClip(area);
      drawPart(g, column.content, area, column.width > 0 ? column.anchor : Graphics.EAST, ink, options);
      g.restoreClip(saved);
    }
    g.setColor(color);
    g.setFont(font);
  }

  private void drawPart(Graphics g, Object content, Rect area, int anchor, Color ink, int options) {
    g.setColor(ink);
    if (content instanceof IImage) {
      Metrics.drawImage(g, (IImage) content, options, area, anchor);
    } else if (content != null) {
      Metrics.drawText(g, metrics(), Metrics.lines(content.toString()), area, multiLineTextAlignment, anchor);
    }
  }
}
