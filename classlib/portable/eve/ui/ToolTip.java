package eve.ui;

import eve.fx.Dimension;
import eve.fx.IImage;
import evemaker.ui.Theme;

/** What shows when the mouse rests on a control. */
public class ToolTip {

  public Control forWho;
  public boolean persists;
  public Object tip;
  public Window window;

  public ToolTip() {}

  /** Accepts an image, a control or anything that has a text. Null means that there is nothing to show. */
  static IImage render(Object content, Control owner) {
    Object tip = content;
    if (content instanceof ToolTip) {
      ToolTip described = (ToolTip) content;
      described.forWho = owner;
      described.window = owner.getWindow();
      tip = described.tip;
    }
    if (tip == null || "".equals(tip)) return null;
    Control body =
      tip instanceof Control
        ? (Control) tip
        : tip instanceof IImage
          ? new ImageControl((IImage) tip)
          : new Label(tip.toString(), false);
    CellPanel card = new CellPanel();
    card.owner = owner;
    card.backGround = Theme.PAGE;
    card.setBorder(Control.EDGE_ETCHED, 3);
    card.addLast(body);
    card.make(false);
    Dimension size = card.getPreferredSize(null);
    card.setRect(0, 0, size.width, size.height);
    return new ControlImage(card);
  }
}
