package evemaker.desktop.controls;

import evemaker.desktop.window.HeavyPeer;
import java.awt.*;
import java.awt.event.MouseEvent;
import java.awt.peer.ScrollPanePeer;
import javax.swing.JScrollBar;

/** Has scroll bars in its insets. AWT moves the child itself. */
public final class ScrollPaneControl extends HeavyPeer<ScrollPane> implements ScrollPanePeer {

  private static final int BAR_SIZE = 15;

  /** By orientation. */
  private final JScrollBar[] bars = { new JScrollBar(Adjustable.HORIZONTAL), new JScrollBar(Adjustable.VERTICAL) };
  private final Skin[] skins = { new Skin(this, bars[0]), new Skin(this, bars[1]) };
  private Dimension child = new Dimension();
  private Insets insets = new Insets(0, 0, 0, 0);
  private boolean isArranging;

  public ScrollPaneControl(ScrollPane target) {
    super(target);
    for (Adjustable own : new Adjustable[] { target.getHAdjustable(), target.getVAdjustable() }) {
      setUnitIncrement(own, own.getUnitIncrement());
      bars[own.getOrientation()].addAdjustmentListener(event -> {
        if (!isArranging) own.setValue(event.getValue());
      });
    }
  }

  private void arrange() {
    int policy = target.getScrollbarDisplayPolicy();
    boolean isAsNeeded = policy == ScrollPane.SCROLLBARS_AS_NEEDED;
    boolean isTall = child.height > bounds.height - (child.width > bounds.width ? BAR_SIZE : 0);
    int right = policy == ScrollPane.SCROLLBARS_ALWAYS || (isAsNeeded && isTall) ? BAR_SIZE : 0;
    int bottom =
      policy == ScrollPane.SCROLLBARS_ALWAYS || (isAsNeeded && child.width > bounds.width - right) ? BAR_SIZE : 0;
    insets = new Insets(0, 0, bottom, right);
    int width = Math.max(bounds.width - right, 0);
    int height = Math.max(bounds.height - bottom, 0);
    arrange(Adjustable.HORIZONTAL, new Rectangle(0, height, width, bottom), width, child.width);
    arrange(Adjustable.VERTICAL, new Rectangle(width, 0, right, height), height, child.height);
  }

  private void arrange(int orientation, Rectangle area, int visible, int whole) {
    JScrollBar bar = bars[orientation];
    skins[orientation].place(area);
    isArranging = true;
    bar.setValues(Math.max(Math.min(bar.getValue(), whole - visible), 0), visible, 0, Math.max(whole, visible));
    bar.setBlockIncrement(Math.max((visible * 9) / 10, 1));
    isArranging = false;
  }

  @Override
  public void setBounds(int x, int y, int width, int height, int operation) {
    super.setBounds(x, y, width, height, operation);
    arrange();
  }

  public void childResized(int width, int height) {
    child = new Dimension(width, height);
    arrange();
    expose();
  }

  @Override
  public Insets getInsets() {
    return (Insets) insets.clone();
  }

  public int getHScrollbarHeight() {
    return BAR_SIZE;
  }

  public int getVScrollbarWidth() {
    return BAR_SIZE;
  }

  public void setScrollPosition(int x, int y) {
    bars[Adjustable.HORIZONTAL].setValue(x);
    bars[Adjustable.VERTICAL].setValue(y);
  }

  public void setUnitIncrement(Adjustable own, int step) {
    bars[own.getOrientation()].setUnitIncrement(step);
  }

  public void setValue(Adjustable own, int value) {
    bars[own.getOrientation()].setValue(value);
  }

  @Override
  protected void paintOwnParts() {
    getOwnGraphics().clearRect(bounds.width - insets.right, bounds.height - insets.bottom, insets.right, insets.bottom);
    for (Skin skin : skins) skin.paint();
  }

  @Override
  protected void handleInInsets(MouseEvent event) {
    for (Skin skin : skins) skin.handle(event);
  }
}
