package eve.ui;

import eve.fx.Dimension;
import eve.fx.Rect;

/** Lets any control scroll, by showing a part of it. */
public class ScrollableHolder extends Canvas {

  /** Whether a control that shrinks with the holder still keeps its minimum size. */
  boolean keepsMinimum;
  private Control content;
  private int fill = HEXPAND | VEXPAND;

  public ScrollableHolder(Control content) {
    this.content = content;
    modify(NoFocus, 0);
  }

  static int constraints(boolean growAcross, boolean shrinkAcross, boolean growDown, boolean shrinkDown) {
    return (
      (growAcross ? HEXPAND : 0) |
      (shrinkAcross ? HCONTRACT : 0) |
      (growDown ? VEXPAND : 0) |
      (shrinkDown ? VCONTRACT : 0)
    );
  }

  public int getClientConstraints() {
    return fill;
  }

  public void setClientConstraints(int constraints) {
    fill = constraints;
  }

  public void setClientConstraints(boolean growAcross, boolean shrinkAcross, boolean growDown, boolean shrinkDown) {
    setClientConstraints(constraints(growAcross, shrinkAcross, growDown, shrinkDown));
  }

  public ControlIterator getSubControls(ControlIterator destination) {
    return ControlIterator.unNull(destination).setForSingleControl(content);
  }

  public void changeContents(Control replacement) {
    remove(content);
    content = replacement;
    origin.set(0, 0);
    if (parent != null) parent.relayout(true);
  }

  public void make(boolean remake) {
    if (content != null && content.parent != this) add(content);
    super.make(remake);
  }

  protected void calculateSizes() {
    Dimension size = content == null ? new Dimension() : content.getPreferredSize(null);
    preferredWidth = size.width;
    preferredHeight = size.height;
  }

  private int extent(int which, int room) {
    if (content == null) return 0;
    boolean across = which == Horizontal;
    Dimension size = content.getPreferredSize(null);
    int preferred = across ? size.width : size.height;
    if (room >= preferred) return (fill & (across ? HEXPAND : VEXPAND)) != 0 ? room : preferred;
    if ((fill & (across ? HCONTRACT : VCONTRACT)) == 0) return preferred;
    Dimension least = keepsMinimum ? content.getMinimumSize(null) : new Dimension();
    return Math.max(room, across ? least.width : least.height);
  }

  public boolean needScrollBar(int which, int forSize) {
    return extent(which, forSize) > forSize;
  }

  public void resizeTo(int width, int height) {
    super.resizeTo(width, height);
    virtualSize = new Rect(0, 0, extent(Horizontal, width), extent(Vertical, height));
    fixOrigin();
    if (content != null) content.setRect(-origin.x, -origin.y, virtualSize.width, virtualSize.height);
  }

  public void onSetOrigin() {
    if (content != null) content.setLocation(-origin.x, -origin.y);
  }
}
