package eve.ui;

import eve.fx.Dimension;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Rect;

/** A check box that looks like a button which stays down. */
public class ButtonCheckBox extends CheckBox {

  public ButtonCheckBox() {
    this("");
  }

  public ButtonCheckBox(String text) {
    super(text);
    setBorder(0, 1).modify(0, PreferredSizeOnly);
  }

  public ButtonCheckBox(IImage image) {
    this();
    this.image = image;
  }

  protected void calculateSizes() {
    Dimension size = new ButtonObject(this).calculateSize(null);
    preferredWidth = size.width;
    preferredHeight = size.height;
  }

  public void doPaint(Graphics g, Rect area) {
    doPaintData(g);
  }

  protected void doPaintData(Graphics g) {
    new ButtonObject(this).paint(g);
  }
}
