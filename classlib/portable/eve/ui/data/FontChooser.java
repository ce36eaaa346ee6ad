package eve.ui.data;

import eve.fx.Font;
import eve.ui.CellPanel;
import eve.ui.ScrollablePanel;
import eve.util.mString;

/** A font as fields that can be edited. */
public class FontChooser extends LiveObject {

  public static String[] fonts;
  public boolean bold;
  public boolean chooseName = true;
  public boolean chooseSize = true;
  public boolean chooseStyle;
  public String font = "Helvetica";
  public boolean italic;
  public int size = 12;
  public boolean underline;

  public FontChooser() {
    this(true);
  }

  public FontChooser(boolean chooseStyle) {
    this.chooseStyle = chooseStyle;
  }

  public void fromFont(Font from) {
    font = from.getName();
    size = from.getSize();
    bold = (from.getStyle() & Font.BOLD) != 0;
    italic = (from.getStyle() & Font.ITALIC) != 0;
    underline = (from.getStyle() & Font.UNDERLINE) != 0;
  }

  public Font toFont() {
    return new Font(font, (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0) | (underline ? Font.UNDERLINE : 0), size);
  }

  protected ScrollablePanel getEditorScroller(CellPanel contents) {
    return null;
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    UIBuilder builder = UIBuilder.newInputStack(panel, editor, this);
    if (chooseName) builder.addCombo("font", "Font", fonts == null ? Font.listFonts(null) : fonts);
    if (chooseSize) builder.addCombo("size", "Size", mString.split("8,10,12,14,16,18,20,24", ','));
    if (chooseStyle) builder.addAll("bold,italic,underline");
  }
}
