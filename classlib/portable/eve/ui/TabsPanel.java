package eve.ui;

import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.IconAndText;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import eve.ui.event.PenEvent;
import evemaker.ui.Theme;

/** The row of tabs of a TabbedPanel. */
final class TabsPanel extends Control {

  private static final int PADDING = 8;

  final TabbedPanel panel;
  int shift;

  TabsPanel(TabbedPanel panel) {
    this.panel = panel;
    modify(TakesKeyFocus | NotAnEditor, 0);
  }

  Card card(int index) {
    return panel.cardPanel.getItem(index);
  }

  private IImage icon(int index) {
    Card card = card(index);
    return index != panel.getSelectedItem() && card.closedImage != null ? card.closedImage : card.image;
  }

  private String label(int index) {
    Card card = card(index);
    IImage icon = icon(index);
    boolean shown =
      icon == null ||
      (card.showsText &&
        !(icon instanceof IconAndText) &&
        ((index == panel.getSelectedItem() && !panel.dontExpandTabs) || card.closedImage == null));
    return shown && card.tabName != null ? card.tabName : "";
  }

  int widthOf(int index) {
    if ((card(index).flags & Card.HIDDEN) != 0) return 0;
    IImage icon = icon(index);
    String label = label(index);
    return (
      2 * PADDING +
      getFontMetrics().getTextWidth(label) +
      (icon == null ? 0 : icon.getWidth() + (label.isEmpty() ? 0 : 3))
    );
  }

  int startOf(int index) {
    int start = 0;
    for (int i = 0; i < index; i++) start += widthOf(i);
    return start;
  }

  int totalWidth() {
    return startOf(panel.getItemCount());
  }

  private int tabAt(int x) {
    int end = -shift;
    for (int i = 0; i < panel.getItemCount(); i++) {
      end += widthOf(i);
      if (x < end) return i;
    }
    return -1;
  }

  protected void calculateSizes() {
    int tallest = getFontMetrics().getHeight();
    for (int i = 0; i < panel.getItemCount(); i++) {
      if (icon(i) != null) tallest = Math.max(tallest, icon(i).getHeight());
    }
    preferredWidth = totalWidth();
    preferredHeight = tallest + 10;
  }

  public void doPaint(Graphics g, Rect area) {
    int selected = panel.getSelectedItem();
    if (selected >= 0) shift = Math.min(startOf(selected), Math.max(shift, startOf(selected + 1) - width));
    shift = Math.max(0, Math.min(shift, totalWidth() - width));
    boolean below = panel.tabLocation == SOUTH;
    doBackground(g);
    Theme.fill(g, 0, below ? 0 : height - 1, width, 1, Theme.BORDER);
    FontMetrics metrics = getFontMetrics();
    g.setFont(getFont());
    for (int i = 0, x = -shift; i < panel.getItemCount(); x += widthOf(i++)) {
      int wide = widthOf(i);
      if (wide == 0) continue;
      boolean enabled = isEnabled() && (card(i).flags & Card.DISABLED) == 0;
      IImage icon = icon(i);
      if (i == selected) {
        Theme.fill(g, x, 0, wide, height, isFocused() ? Theme.SELECTION : Theme.PAGE);
        Theme.fill(g, x, below ? 0 : height - 2, wide, 2, Theme.ACCENT);
      }
      if (icon != null) icon.draw(g, x + PADDING, (height - icon.getHeight()) / 2, enabled ? 0 : DISABLED);
      g.setFont(getFont());
      g.setColor(enabled ? getForeground() : Theme.DISABLED_TEXT);
      Painter.label(
        g,
        metrics,
        label(i),
        card(i).hotKey,
        x + PADDING + (icon == null ? 0 : icon.getWidth() + 3),
        (height - metrics.getHeight()) / 2
      );
    }
  }

  public Object getToolTip(int x, int y) {
    Card card = card(tabAt(x));
    if (card == null) return null;
    return card.tip == null && card.image != null ? card.longName : card.tip;
  }

  public void onPenEvent(PenEvent event) {
    Card card = event.type == PenEvent.PEN_DOWN ? card(tabAt(event.x)) : null;
    if (card != null && (card.flags & Card.DISABLED) == 0) panel.select(tabAt(event.x));
  }

  /** A form opens with the focus in the card, although Tab comes to the tabs first. */
  Control firstFocus() {
    Control inCard = panel.cardPanel.getFirstFocus();
    return inCard != null ? inCard : this;
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    if (event.key == IKeys.LEFT || event.key == IKeys.RIGHT) {
      panel.dontFocusOnNextSelect = true;
      panel.step(event.key == IKeys.RIGHT, false);
    } else {
      super.onKeyEvent(event);
    }
  }

  public void gotFocus(int how) {
    repaintNow();
  }

  public void lostFocus(int how) {
    repaintNow();
  }
}
