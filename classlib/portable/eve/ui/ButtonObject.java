package eve.ui;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.Drawable;
import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Rect;
import eve.util.CharArray;
import evemaker.ui.Theme;

/** Measures and draws a button's face: its box, image, text and arrow. */
public class ButtonObject implements UIConstants {

  public int alignment;
  public int anchor;
  public int arrowDirection;
  public Color background;
  public Color border;
  public int borderStyle;
  public int borderWidth;
  public Control control;
  public boolean enabled;
  public boolean flat;
  public boolean flatInside;
  public FontMetrics fm;
  public Font font;
  public Color foreground;
  public boolean hasBorder;
  public IImage image;
  public int imageAnchor;
  public Color inside;
  public boolean penIsOn;
  public boolean pressed;
  public Rect size;
  public boolean small;
  public boolean soft;
  public CharArray text;
  public int textPosition;
  public boolean transparent;

  private static final int GAP = 3;
  private static final int ARROW = 12;

  private String[] lines = { "" };
  private int hotKey;
  private boolean focused;

  public ButtonObject() {
    size = new Rect();
    text = new CharArray();
  }

  public ButtonObject(Control control) {
    this();
    update(control);
  }

  public static ButtonObject getCached(Control control) {
    return new ButtonObject(control);
  }

  public void cache() {
    control = null;
    image = null;
  }

  public ButtonObject update(Control source) {
    control = source;
    source.getDim(size);
    font = source.getFont();
    fm = source.getFontMetrics();
    image = source.getImage();
    String label = source.getDisplayText();
    text.length = 0;
    if (label != null) text.append(label);
    hotKey = source.hotKey;
    int flags = source.getModifiers(true);
    enabled = (flags & Disabled) == 0;
    flat = (flags & DrawFlat) != 0;
    small = (flags & SmallControl) != 0 || GuiStyle.globalSmallControls;
    transparent = (flags & Transparent) != 0;
    penIsOn = (source.penStatus & Control.PEN_STATUS_PEN_IS_ON) != 0 && (flags & MouseSensitive) != 0;
    focused = source.isFocused();
    foreground = source.textColor();
    background = source.getBackground();
    border = source.borderColor;
    borderStyle = source.borderStyle;
    borderWidth = source.borderWidth;
    hasBorder = borderWidth > 0 && (borderStyle & BDR_NOBORDER) == 0;
    inside = null;
    for (Control each = source; each != null && inside == null; each = each.parent) inside = each.backGround;
    alignment = anchor = imageAnchor = CENTER;
    textPosition = Right;
    if (source instanceof ButtonControl) {
      ButtonControl button = (ButtonControl) source;
      pressed = button.pressState || button.state || button.menuIsActive();
      alignment = button.alignment;
      anchor = button.anchor;
      imageAnchor = button.imageAnchor;
      arrowDirection = button.arrowDirection;
      flatInside = button.flatInside;
    }
    if (source instanceof Button) {
      textPosition = ((Button) source).textPosition;
      if (((Button) source).insideColor != null) inside = ((Button) source).insideColor;
    }
    return this;
  }

  private boolean isStacked() {
    return textPosition == Up || textPosition == Down;
  }

  private Dimension textSize() {
    lines = Painter.lines(text.toString());
    return text.length == 0 && image != null
      ? new Dimension()
      : new Dimension(Painter.widest(fm, lines), lines.length * fm.getHeight());
  }

  private Dimension contentSize(Dimension label) {
    if (image == null) return label;
    int gap = label.width > 0 ? GAP : 0;
    return isStacked()
      ? new Dimension(Math.max(label.width, image.getWidth()), label.height + image.getHeight())
      : new Dimension(label.width + gap + image.getWidth(), Math.max(label.height, image.getHeight()));
  }

  private int margin() {
    return small ? 2 : image != null && text.length == 0 ? 3 : 5;
  }

  public Dimension calculateSize(Dimension destination) {
    Dimension content = contentSize(textSize());
    return Dimension.unNull(destination).set(
      content.width + 2 * margin() + (arrowDirection != 0 ? ARROW : 0),
      content.height + 2 * margin()
    );
  }

  public Color getImageColor() {
    return enabled ? foreground : Theme.DISABLED_TEXT;
  }

  public void drawButton(Graphics g) {
    Color face = pressed
      ? Theme.SELECTION
      : inside != null
        ? inside
        : penIsOn
          ? Theme.TRACK
          : hasBorder && enabled && !transparent
            ? Theme.PAGE
            : null;
    Color outline =
      focused && enabled
        ? Theme.ACCENT
        : !hasBorder
          ? null
          : border == null || border == Color.Black || border == Color.DarkGray
            ? Theme.BORDER
            : border;
    if (face != null || outline != null) {
      Theme.box(g, size.x, size.y, size.width, size.height, face == null ? background : face, outline);
    }
  }

  public void paint(Graphics g) {
    drawButton(g);
    Dimension label = textSize();
    Dimension content = contentSize(label);
    int margin = margin();
    int room = size.width - 2 * margin - (arrowDirection != 0 ? ARROW : 0);
    int placing = label.width == 0 ? imageAnchor : anchor;
    int left =
      size.x + margin + Math.max(label.width == 0 ? -margin : 2 - margin, Painter.alignX(room, content.width, placing));
    int top = size.y + margin + Painter.alignY(size.height - 2 * margin, content.height, placing);
    boolean textFirst = textPosition == Up || textPosition == Left;
    if (image != null) {
      image.draw(
        g,
        left + place(content.width, image.getWidth(), !isStacked(), !textFirst),
        top + place(content.height, image.getHeight(), isStacked(), !textFirst),
        enabled ? 0 : Drawable.DISABLED
      );
    }
    left += place(content.width, label.width, !isStacked(), textFirst);
    top += place(content.height, label.height, isStacked(), textFirst);
    g.setFont(font);
    g.setColor(foreground);
    for (int i = 0; i < lines.length && label.width > 0; i++) {
      Painter.label(
        g,
        fm,
        lines[i],
        i == 0 ? hotKey : 0,
        left + Painter.alignX(label.width, fm.getTextWidth(lines[i]), alignment),
        top + i * fm.getHeight()
      );
    }
    if (arrowDirection != 0) {
      Theme.arrow(
        g,
        content.width == 0 ? size.x + size.width / 2 : size.x + size.width - ARROW / 2 - 3,
        size.y + size.height / 2,
        arrowDirection,
        getImageColor()
      );
    }
  }

  /** Along the line of image and text each goes to its end; across it each is centred. */
  private static int place(int room, int extent, boolean along, boolean first) {
    return !along ? (room - extent) / 2 : first ? 0 : room - extent;
  }
}
