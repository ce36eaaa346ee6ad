package eve.ui;

import eve.fx.Color;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Rect;
import eve.util.Booleanable;
import evemaker.ui.Icons;
import evemaker.ui.Theme;

/** A box that is ticked or not. In an exclusive group it is a radio button. */
public class CheckBox extends ButtonControl implements Booleanable {

  public static int defaultBoxWidth = 15;
  public static boolean defaultUseCross;

  public int boxWidth = defaultBoxWidth;
  public boolean dontBlink;
  public CheckBoxGroup group;
  public boolean useCross = defaultUseCross;

  private static final int LABEL_GAP = 6;

  public CheckBox() {
    this("");
  }

  public CheckBox(String text) {
    this.text = takeHotKey(text);
    borderStyle = BDR_NOBORDER;
    modify(HasData | PreferredSizeOnly, 0);
  }

  public boolean getState() {
    return state;
  }

  public void setState(boolean on) {
    if (on && isExclusive()) group.clearExcept(this);
    if (state == on) return;
    state = on;
    repaintDataNow();
  }

  public CheckBox setGroup(CheckBoxGroup group) {
    if (this.group != null) {
      this.group.removeElement(this);
      removeListener(this.group);
    }
    this.group = group;
    if (group == null) return this;
    if (!group.contains(this)) group.addElement(this);
    addListener(group);
    return this;
  }

  public boolean isExclusive() {
    return group != null && group.exclusive;
  }

  boolean respondsToPen() {
    return isEnabled() && canEdit();
  }

  public void doAction(int how) {
    CheckBox before = isExclusive() ? group.getSelected() : null;
    setState(!state || isExclusive());
    if (before != null && before != this) before.notifyDataChange();
  }

  public void notifyAction() {
    super.notifyAction();
    notifyDataChange();
  }

  protected void calculateSizes() {
    FontMetrics metrics = getFontMetrics();
    String[] lines = Painter.lines(text);
    preferredWidth = text.isEmpty() ? boxWidth : boxWidth + LABEL_GAP + 4 + Painter.widest(metrics, lines);
    preferredHeight = text.isEmpty() ? boxWidth : Math.max(boxWidth, lines.length * metrics.getHeight()) + 4;
  }

  public void doPaint(Graphics g, Rect area) {
    doBackground(g);
    doPaintData(g);
    FontMetrics metrics = getFontMetrics();
    String[] lines = Painter.lines(text);
    int top = (height - lines.length * metrics.getHeight()) / 2;
    g.setFont(getFont());
    g.setColor(textColor());
    for (int i = 0; i < lines.length && !text.isEmpty(); i++) {
      Painter.label(g, metrics, lines[i], hotKey, boxWidth + LABEL_GAP, top + i * metrics.getHeight());
    }
  }

  protected void doPaintData(Graphics g) {
    if (isExclusive()) {
      doPaintCircle(g);
    } else {
      doPaintSquare(g);
    }
  }

  private int boxX() {
    return text.isEmpty() ? 0 : 2;
  }

  private int boxY() {
    return text.isEmpty() ? 0 : (height - boxWidth) / 2;
  }

  private Color markColor() {
    return isEnabled() ? Theme.ACCENT : Theme.DISABLED_TEXT;
  }

  private Color faceColor() {
    return pressState ? Theme.SELECTION : isEnabled() ? Theme.PAGE : Theme.WINDOW;
  }

  private Color edgeColor() {
    return isFocused() ? (state ? Theme.TEXT : Theme.ACCENT) : state ? markColor() : Theme.DISABLED_TEXT;
  }

  public void doPaintSquare(Graphics g) {
    Theme.box(g, boxX(), boxY(), boxWidth, boxWidth, state ? markColor() : faceColor(), edgeColor());
    if (state) {
      Icons.glyph(useCross ? "cross" : "tick", Theme.PAGE).draw(
        g,
        boxX() + 1,
        boxY() + 1,
        boxWidth - 2,
        boxWidth - 2,
        0
      );
    }
  }

  public void doPaintCircle(Graphics g) {
    disc(g, 0, edgeColor());
    disc(g, 1, faceColor());
    if (state) disc(g, Math.max(2, boxWidth / 4 + 1), markColor());
  }

  public void doPaintDiamond(Graphics g) {
    doPaintCircle(g);
  }

  private void disc(Graphics g, int inset, Color color) {
    g.setColor(color);
    g.fillEllipse(boxX() + inset, boxY() + inset, boxWidth - 2 * inset, boxWidth - 2 * inset);
  }
}
