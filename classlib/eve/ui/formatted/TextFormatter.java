package eve.ui.formatted;

import eve.data.DataObject;
import eve.fx.Color;
import eve.fx.Font;
import eve.fx.IImage;

/** The look of a stretch of text, or an image in it. */
public class TextFormatter extends DataObject {

  public static final int FONT_CHANGE = 0x8000;
  public static final int FONT_FREEZE = 0x10000;
  public static final int LINE_ADD_FIRST_LINE_HEADER = 8;
  public static final int LINE_ALIGN_NOW = 128;
  public static final int LINE_BACKGROUND_COLOR_CHANGE = 0x200;
  public static final int LINE_CANCEL_ALIGNMENTS = 0x100;
  public static final int LINE_CENTERED = 1;
  public static final int LINE_DRAW_RULE = 64;
  public static final int LINE_HEADER_RIGHT_ALIGN = 32;
  public static final int LINE_LEFT_MARGIN_SHIFT_IS_CHARACTERS = 16;
  public static final int LINE_RESPLIT = 4;
  public static final int LINE_RIGHT_ALIGNED = 2;

  public Color backgroundColor;
  public Color color;
  public Object data;
  public int fontFlags;
  public String fontName;
  public int fontSize;
  public IImage image;
  public String label;
  public int leftMarginShift;
  public int lineFlags;
  public Object toolTip;

  public Object getToolTip() {
    return toolTip;
  }

  public Font getFont(Font base, int options) {
    return base.changeNameAndSize(fontName, fontSize).changeStyle(fontFlags);
  }
}
