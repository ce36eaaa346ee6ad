package eve.ui.formatted;

import eve.data.PropertyList;
import eve.fx.DisplayLine;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.sys.Handle;
import eve.ui.event.KeyEvent;
import evemaker.ui.Theme;
import java.util.ArrayList;
import java.util.List;

/** Shows simple HTML: styled text, lists, links, rules and images. A page scrolls by pixels. */
public class HtmlDisplay extends TextDisplay {

  public PropertyList bodyData = new PropertyList();
  public PropertyList headerData = new PropertyList();

  private static final int MARGIN = 4;
  private final PropertyList decoderProperties = new PropertyList();
  private StringBuilder pending;
  private FormattedTextMaker page;
  private int laidOutWidth = -1;
  private int pageHeight;
  private int top;

  public HtmlDisplay() {}

  public HtmlDisplay(int rows, int columns) {
    super(rows, columns);
  }

  public PropertyList getDecoderProperties() {
    return decoderProperties;
  }

  public void startHtml() {
    pending = new StringBuilder();
  }

  public void addHtml(String html, Handle handle) {
    if (pending == null) startHtml();
    pending.append(html);
  }

  public FormattedTextMaker endHtml() {
    String html = pending == null ? "" : pending.toString();
    pending = null;
    return setHtml(html, null, null);
  }

  public void setHtml(String html) {
    setHtml(html, null, null);
  }

  public FormattedTextMaker setHtml(String html, PropertyList properties, Handle handle) {
    FormattedTextMaker made = new FormattedTextMaker(
      html == null ? "" : html,
      getFont().getSize(),
      properties == null ? decoderProperties : properties
    );
    setHtml(made, properties);
    return made;
  }

  public void setHtml(FormattedTextMaker made, PropertyList properties) {
    super.setText(made.plainText());
    page = made;
    bodyData = made.bodyData;
    headerData = made.headerData;
    top = 0;
    clearHistory();
    displayPropertiesChanged();
  }

  public void setPlainText(String text) {
    setText(text);
  }

  public void setText(String text) {
    page = null;
    super.setText(text);
  }

  public void displayPropertiesChanged() {
    laidOutWidth = -1;
    checkScrolls();
    repaintNow();
  }

  private void layOut() {
    if (laidOutWidth == width) return;
    laidOutWidth = width;
    pageHeight = MARGIN;
    List<Piece> line = new ArrayList<>();
    int x = 0;
    for (Piece piece : page.pieces) {
      piece.font = piece.look.getFont(getFont(), 0);
      FontMetrics metrics = getFontMetrics(piece.font);
      int left = MARGIN + piece.look.leftMarginShift;
      Rect place = piece.place.set(
        0,
        0,
        piece.kind == Piece.WORD
          ? metrics.getTextWidth(piece.text)
          : piece.kind == Piece.RULE
            ? width - MARGIN - left
            : 0,
        piece.kind == Piece.ANCHOR ? 0 : metrics.getHeight()
      );
      if (piece.image != null) place.set(0, 0, piece.image.getWidth(), piece.image.getHeight());
      if (place.width > 0 && x > left && x + place.width > width - MARGIN) finish(line);
      place.x = line.isEmpty() ? left : Math.max(x, left);
      x = place.x + place.width;
      line.add(piece);
      if (piece.kind == Piece.BREAK) {
        finish(line);
        x = 0;
      }
    }
    finish(line);
    pageHeight += MARGIN;
  }

  /** Aligns one line's pieces and puts them on a common baseline. */
  private void finish(List<Piece> line) {
    if (line.isEmpty()) return;
    int above = 0;
    int below = 0;
    for (Piece piece : line) {
      above = Math.max(above, ascentOf(piece));
      below = Math.max(below, piece.place.height - ascentOf(piece));
    }
    Piece last = line.get(line.size() - 1);
    int spare = Math.max(0, width - MARGIN - last.place.x - last.place.width);
    int flags = last.look.lineFlags;
    int shift =
      flags == TextFormatter.LINE_CENTERED ? spare / 2 : flags == TextFormatter.LINE_RIGHT_ALIGNED ? spare : 0;
    for (Piece piece : line) {
      piece.place.x += shift;
      piece.place.y = piece.kind == Piece.ANCHOR ? pageHeight : pageHeight + above - ascentOf(piece);
    }
    pageHeight += above + below;
    line.clear();
  }

  private int ascentOf(Piece piece) {
    return piece.image != null || piece.kind == Piece.ANCHOR
      ? piece.place.height
      : getFontMetrics(piece.font).getAscent();
  }

  public void doPaint(Graphics g, Rect area) {
    if (page == null) {
      super.doPaint(g, area);
      return;
    }
    layOut();
    top = Math.max(0, Math.min(top, pageHeight - height));
    g.setColor(
      FormattedTextMaker.colorOf(bodyData.getString("bgcolor", ""), backGround == null ? Theme.PAGE : backGround)
    );
    g.fillRect(0, 0, width, height);
    for (Piece piece : page.pieces) {
      Rect place = piece.place;
      int y = place.y - top;
      if (y + place.height < 0 || y >= height) continue;
      g.setColor(
        piece.kind == Piece.RULE ? Theme.BORDER : piece.look.color == null ? getForeground() : piece.look.color
      );
      g.setFont(piece.font);
      if (piece.kind == Piece.WORD) g.drawText(piece.text, place.x, y);
      if (piece.kind == Piece.IMAGE) piece.image.draw(g, place.x, y, 0);
      if (piece.kind == Piece.RULE) g.fillRect(place.x, y + place.height / 2, place.width, 1);
    }
  }

  protected void doPaintData(Graphics g, Rect area) {
    if (page == null) {
      super.doPaintData(g, area);
    } else {
      doPaint(g, area);
    }
  }

  public void paintLine(Graphics g, int line, DisplayLine content) {
    if (page == null) super.paintLine(g, line, content);
  }

  public int getActual(int which) {
    if (page == null) return super.getActual(which);
    layOut();
    return which == Vertical ? pageHeight : 0;
  }

  public int getVisible(int which, int room) {
    return page == null ? super.getVisible(which, room) : room;
  }

  public int getCurrent(int which) {
    return page == null ? super.getCurrent(which) : which == Vertical ? top : 0;
  }

  public boolean needScrollBar(int which, int room) {
    return page == null ? super.needScrollBar(which, room) : getActual(which) > room;
  }

  public boolean canGo(int which, int direction, int position) {
    if (page == null) return super.canGo(which, direction, position);
    return direction == GoLower ? position > 0 : position + height < getActual(which);
  }

  public void doScroll(int which, int action, int value) {
    if (page == null) {
      super.doScroll(which, action, value);
      return;
    }
    if (which != Vertical) return;
    int step = action == ScrollHigher || action == ScrollLower ? getFontMetrics().getHeight() : height;
    int to = action == TrackTo ? value : action == ScrollHigher || action == PageHigher ? top + step : top - step;
    top = Math.max(0, Math.min(to, getActual(Vertical) - height));
    updateScrolls();
    repaintNow();
  }

  public boolean goToAnchor(String name) {
    if (page == null) return super.goToAnchor(name);
    layOut();
    for (Piece piece : page.pieces) {
      if (piece.kind == Piece.ANCHOR && piece.text.equals(name)) return goToLine(piece.place.y);
    }
    return false;
  }

  public TextFormatter getTextFormatter(Point where) {
    if (page == null) return super.getTextFormatter(where);
    for (Piece piece : page.pieces) {
      if (piece.place.isIn(where.x, where.y + top)) return piece.look;
    }
    return null;
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    int key = event.key;
    int action =
      key == IKeys.UP
        ? ScrollLower
        : key == IKeys.DOWN
          ? ScrollHigher
          : key == IKeys.PAGE_UP
            ? PageLower
            : key == IKeys.PAGE_DOWN
              ? PageHigher
              : TrackTo;
    if (page == null || action == TrackTo) {
      super.onKeyEvent(event);
    } else {
      doScroll(Vertical, action, 1);
    }
  }
}
