package eve.ui;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Rect;
import evemaker.ui.Theme;

/** A push button with a text, an image or both. */
public class Button extends ButtonControl implements Actionable {

  public String action;
  public Color insideColor;
  public int textPosition = Up;

  public Button() {
    borderWidth = 1;
    startDragResolution = 10;
  }

  public Button(String text) {
    this();
    this.text = takeHotKey(text);
  }

  public Button(IImage image) {
    this();
    this.image = image;
  }

  public Button(String text, String icon) {
    this(text);
    if (icon != null) Gui.iconize(this, icon, true, null);
  }

  public String getAction() {
    return action;
  }

  public void setAction(String action) {
    this.action = action;
  }

  protected void calculateSizes() {
    Dimension size = new ButtonObject(this).calculateSize(null);
    preferredWidth = size.width;
    preferredHeight = size.height;
  }

  public void doPaint(Graphics g, Rect area) {
    new ButtonObject(this).paint(g);
  }

  public Color getImageColor() {
    return textColor();
  }

  public static Color getImageColor(
    Color foreground,
    Color background,
    boolean enabled,
    boolean flat,
    boolean pressed
  ) {
    return enabled ? foreground : Theme.DISABLED_TEXT;
  }
}
