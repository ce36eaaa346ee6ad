package eve.ui;

import eve.fx.Dimension;
import eve.fx.FontMetrics;
import eve.fx.FormattedTextSpecs;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.ui.event.PenEvent;
import eve.util.StringList;

/** Text that the user cannot change. */
public class Label extends Control {

  public int alignment = LEFT;
  public int anchor = NORTHWEST;
  public Control control;
  public FormattedTextSpecs format;
  public boolean isActive;
  protected boolean isData;
  protected int lineHeight;
  public int spacing = 2;
  protected int startLine;
  protected int xPos;

  public Label(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    modify(NoFocus, 0);
  }

  public Label(String text) {
    this(text, true);
  }

  public Label(String text, boolean hasHotKey) {
    this(0, 0);
    this.text = hasHotKey ? takeHotKey(text) : text == null ? "" : text;
  }

  String[] textLines() {
    return Painter.lines(getDisplayText());
  }

  public StringList getLines(StringList destination) {
    StringList list = destination == null ? new StringList() : destination;
    for (String line : textLines()) list.add(line);
    return list;
  }

  protected int getScreenRows() {
    return (height - 2 * spacing) / Math.max(1, getFontMetrics().getHeight());
  }

  protected void calculateSizes() {
    FontMetrics metrics = getFontMetrics();
    String[] all = getLines(null).toStringArray();
    Dimension room = calculateTextSize(columns, rows > 0 ? rows : Math.max(1, all.length), null);
    lineHeight = metrics.getHeight();
    preferredWidth = (columns > 0 ? room.width : widest(metrics, all)) + 2 * (spacing + borderWidth);
    preferredHeight = room.height + 2 * (spacing + borderWidth);
  }

  public void doPaint(Graphics g, Rect area) {
    doBackground(g);
    doPaintData(g);
    doBorder(g);
  }

  protected void doPaintData(Graphics g) {
    FontMetrics metrics = getFontMetrics();
    String[] all = getLines(null).toStringArray();
    int margin = spacing + borderWidth;
    int block = widest(metrics, all);
    int line = metrics.getHeight();
    int left = margin - xPos + Math.max(0, Painter.alignX(width - 2 * margin, block, anchor));
    int top = margin + Math.max(-spacing, Painter.alignY(height - 2 * margin, (all.length - startLine) * line, anchor));
    g.setFont(getFont());
    g.setColor(textColor());
    for (int i = startLine; i < all.length && top < height; i++, top += line) {
      int start = left + Painter.alignX(block, widthOf(metrics, all[i]), alignment);
      int tab = format == null ? -1 : all[i].lastIndexOf('\t');
      for (int from = 0; from <= tab; ) {
        int to = all[i].indexOf('\t', from);
        g.drawText(all[i].substring(from, to), start + widthOf(metrics, all[i].substring(0, from)), top);
        from = to + 1;
      }
      if (tab >= 0) start += widthOf(metrics, all[i].substring(0, tab + 1));
      Painter.label(g, metrics, all[i].substring(tab + 1), i == 0 ? hotKey : 0, start, top);
    }
  }

  /** With a format, a tab moves on to its next stop. */
  private int widthOf(FontMetrics metrics, String line) {
    return format == null || line.indexOf('\t') < 0
      ? metrics.getTextWidth(line)
      : FormattedTextSpecs.getWidthAndPositions(line, format, metrics, false);
  }

  private int widest(FontMetrics metrics, String[] lines) {
    int widest = 0;
    for (String line : lines) widest = Math.max(widest, widthOf(metrics, line));
    return widest;
  }

  public void onPenEvent(PenEvent event) {
    if (control != null) control.onLabelPenEvent(event);
    super.onPenEvent(event);
  }

  public void penClicked(Point point) {
    if (isActive) notifyAction();
  }

  public void doAction(int how) {
    if (control != null) control.takeFocus(how);
  }
}
