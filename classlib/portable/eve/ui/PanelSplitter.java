package eve.ui;

import eve.fx.Dimension;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.Cursor;
import evemaker.ui.Theme;

/** The bar between two panels. Dragging moves it, and a click opens or closes one side. */
public class PanelSplitter extends Control {

  public static final int AFTER = 2;
  public static final int BEFORE = 1;
  public static final int CLOSED = 2;
  public static final int HIDDEN = 16;
  public static final int MIN_SIZE = 4;
  public static final int OPENED = 1;
  public static final int PREFERRED_SIZE = 8;

  public static int HORIZONTAL = 2;
  public static int VERTICAL = 1;

  public Control after;
  public int arrowPosition;
  protected Control be;
  public Control before;
  public int closeType = BEFORE | HIDDEN;
  public boolean doCloseFirst = true;
  public int openType = AFTER | HIDDEN;
  protected Graphics screen;
  public int state;
  public int thickness = 6;
  public int type;
  protected Control ae;

  private final boolean stacked;
  /** The part of the room that the first side has, once the user or the program has chosen; else negative. */
  private double share = -1;
  private boolean started;

  PanelSplitter(int panelType) {
    stacked = panelType == SplittablePanel.VERTICAL;
    type = stacked ? HORIZONTAL : VERTICAL;
    modify(WantDrag | NoFocus | NotAnEditor, 0);
    cursor = stacked ? Cursor.UP_DOWN_CURSOR : Cursor.LEFT_RIGHT_CURSOR;
  }

  public void calculateSizes() {
    preferredWidth = preferredHeight = thickness;
  }

  int along(Dimension size) {
    return stacked ? size.height : size.width;
  }

  int extent() {
    return (modifiers & (Invisible | ShrinkToNothing)) != 0 ? 0 : thickness == 0 ? 6 : thickness;
  }

  public PanelSplitter setOpenCloseTypes(int openType, int closeType) {
    this.openType = openType;
    this.closeType = closeType;
    return this;
  }

  private static int startingType(Control side, int which) {
    int flags = side.constraints;
    return (flags & INITIALLY_CLOSED) != 0
      ? which | HIDDEN
      : (flags & INITIALLY_MINIMIZED) != 0
        ? which | MIN_SIZE
        : (flags & INITIALLY_PREFERRED_SIZE) != 0
          ? which | PREFERRED_SIZE
          : 0;
  }

  private int sizeFor(int how, int room) {
    Control side = (how & AFTER) != 0 ? after : before;
    int size =
      (how & HIDDEN) != 0
        ? 0
        : along(
            (how & MIN_SIZE) != 0 && along(side.getMinimumSize(null)) > 0
              ? side.getMinimumSize(null)
              : side.getPreferredSize(null)
          );
    return side == after ? room - size : size;
  }

  int sizeBefore(int room, java.util.List<CellPanel> later) {
    if (room <= 0) return 0;
    int fixed = state == OPENED ? openType : state == CLOSED ? closeType : 0;
    if (fixed == 0 && !started) {
      fixed = startingType(before, BEFORE) != 0 ? startingType(before, BEFORE) : startingType(after, AFTER);
    }
    int size;
    if (fixed != 0) {
      size = sizeFor(fixed, room);
    } else if (share >= 0) {
      size = (int) Math.round(share * room);
    } else {
      int own = along(before.getPreferredSize(null));
      int rest = 0;
      for (Control panel : later) rest += along(panel.getPreferredSize(null));
      int stretch = stacked ? VSTRETCH : HSTRETCH;
      size =
        (before.constraints & stretch) == 0
          ? own
          : (after.constraints & stretch) == 0
            ? room - rest
            : own + rest == 0
              ? room / 2
              : (int) (((long) room * own) / (own + rest));
    }
    return Math.max(0, Math.min(size, room));
  }

  public int getControlSize(boolean first) {
    return along((first ? before : after).getSize(null));
  }

  public void setControlSize(boolean first, int size) {
    int room = getControlSize(true) + getControlSize(false);
    if (room <= 0) return;
    int bounded = Math.max(0, Math.min(size, room));
    int whole = along(parent.getSize(null)) - (stacked ? before.y : before.x) - extent();
    share = (double) (first ? bounded : room - bounded) / Math.max(room, whole);
    state = 0;
    update();
  }

  private void update() {
    started = true;
    if (parent == null) return;
    parent.resetRect();
    parent.repaintNow();
  }

  public void changeIt(int change) {
    setControlSize(true, getControlSize(true) + change);
  }

  public void showPreferredSize(Control side) {
    setControlSize(side == before, along(side.getPreferredSize(null)));
  }

  public void resize(int how) {
    setControlSize(true, how == Minimize ? 0 : Integer.MAX_VALUE);
  }

  public void doOpenClose(boolean open) {
    state = open ? OPENED : CLOSED;
    update();
  }

  public void penClicked(Point point) {
    if (state == 0) {
      doOpenClose(!doCloseFirst);
    } else if (state == OPENED && (openType & HIDDEN) == 0) {
      doOpenClose(false);
    } else if ((openType & HIDDEN) == 0) {
      doOpenClose(true);
    } else {
      state = 0;
      update();
    }
  }

  public void startDragging(DragContext drag) {
    dragged(drag);
  }

  public void dragged(DragContext drag) {
    changeIt(stacked ? drag.curPoint.y - drag.start.y : drag.curPoint.x - drag.start.x);
  }

  public void doPaint(Graphics g, Rect area) {
    doBackground(g);
    int wide = stacked ? 24 : 2;
    int high = stacked ? 2 : 24;
    Theme.fill(
      g,
      Painter.alignX(width, wide, stacked ? arrowPosition : 0),
      Painter.alignY(height, high, stacked ? 0 : arrowPosition),
      wide,
      high,
      Theme.DISABLED_TEXT
    );
  }
}
