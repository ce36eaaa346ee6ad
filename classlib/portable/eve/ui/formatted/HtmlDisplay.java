package eve.ui.formatted;

import eve.data.PropertyList;
import eve.fx.Color;
import eve.fx.DisplayLine;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.sys.Handle;
import eve.ui.event.KeyEvent;
import evemaker.ui.Theme;

/** Shows simple HTML: styled text, lists, links, rules, images and tables. A page scrolls by pixels. */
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
  private int pageWidth;
  private int left;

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
      getFont().getSize(),
      properties == null ? decoderProperties : properties
    );
    made.addHtml(html == null ? "" : html);
    setHtml(made, properties);
    return made;
  }

  public void setHtml(FormattedTextMaker made, PropertyList properties) {
    made.endHtml();
    super.setText(made.plainText());
    page = made;
    bodyData = made.bodyData;
    headerData = made.headerData;
    top = left = 0;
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
    Flow flow = new Flow(page.pieces, this);
    pageHeight = flow.place(MARGIN, MARGIN, width - 2 * MARGIN) + 2 * MARGIN;
    pageWidth = flow.least + 2 * MARGIN;
  }

  public void doPaint(Graphics g, Rect area) {
    if (page == null) {
      super.doPaint(g, area);
      return;
    }
    layOut();
    top = Math.max(0, Math.min(top, pageHeight - height));
    left = Math.max(0, Math.min(left, pageWidth - width));
    g.setColor(
      FormattedTextMaker.colorOf(bodyData.getString("bgcolor", ""), backGround == null ? Theme.PAGE : backGround)
    );
    g.fillRect(0, 0, width, height);
    for (Piece piece : page.pieces) {
      int y = piece.place.y - top;
      if (y + piece.place.height >= 0 && y < height) paint(g, piece, piece.place.x - left, y);
    }
  }

  private void paint(Graphics g, Piece piece, int x, int y) {
    Rect place = piece.place;
    if (piece.kind == Piece.TABLE || piece.kind == Piece.CELL) {
      Color paper = FormattedTextMaker.colorOf(piece.inherited("bgcolor"), null);
      if (paper != null) Theme.fill(g, x, y, place.width, place.height, paper);
      if (piece.hasBorder) Theme.frame(g, x, y, place.width, place.height, Theme.BORDER);
    } else if (piece.kind == Piece.WORD) {
      Color ink = piece.look.color;
      g.setColor(ink == null ? getForeground() : ink == HotSpot.hotColor ? hotColor : ink);
      g.setFont(piece.font);
      g.drawText(piece.text, x, y);
    } else if (piece.kind == Piece.IMAGE) {
      piece.image.draw(g, x, y, 0);
    } else if (piece.kind == Piece.RULE) {
      Theme.fill(g, x, y + place.height / 2, place.width, 1, Theme.BORDER);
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
    return which == Vertical ? pageHeight : pageWidth;
  }

  public int getVisible(int which, int room) {
    return page == null ? super.getVisible(which, room) : room;
  }

  public int getCurrent(int which) {
    return page == null ? super.getCurrent(which) : which == Vertical ? top : left;
  }

  public boolean needScrollBar(int which, int room) {
    return page == null ? super.needScrollBar(which, room) : getActual(which) > room;
  }

  public boolean canGo(int which, int direction, int position) {
    if (page == null) return super.canGo(which, direction, position);
    return direction == GoLower ? position > 0 : position + (which == Vertical ? height : width) < getActual(which);
  }

  public void doScroll(int which, int action, int value) {
    if (page == null) {
      super.doScroll(which, action, value);
      return;
    }
    int room = which == Vertical ? height : width;
    int step = action == ScrollHigher || action == ScrollLower ? getFontMetrics().getHeight() : room;
    int to =
      action == TrackTo ? value : getCurrent(which) + (action == ScrollHigher || action == PageHigher ? step : -step);
    to = Math.max(0, Math.min(to, getActual(which) - room));
    if (which == Vertical) {
      top = to;
    } else {
      left = to;
    }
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
      if (piece.kind < Piece.TABLE && piece.place.isIn(where.x + left, where.y + top)) return piece.look;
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
