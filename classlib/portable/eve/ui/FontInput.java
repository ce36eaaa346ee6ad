package eve.ui;

import eve.fx.Font;
import java.util.StringJoiner;

/** Shows a font's name, and edits the font in a pop-up. */
public class FontInput extends TextDisplayButton {

  public static final int OPTION_NO_NAME = 1;
  public static final int OPTION_NO_SAMPLE = 8;
  public static final int OPTION_NO_SIZE = 2;
  public static final int OPTION_NO_STYLE = 4;

  private Font chosen;
  private int options;

  public FontInput() {
    this(0);
  }

  public FontInput(int options) {
    this.options = options;
    fromFont(Application.guiFont);
  }

  public void setOptions(int options) {
    this.options = options;
    fromFont(chosen);
  }

  public void fromFont(Font font) {
    chosen = font;
    setText(fontToString());
  }

  public Font toFont() {
    return chosen;
  }

  public Object getData() {
    return toFont();
  }

  public void setData(Object font) {
    fromFont((Font) font);
  }

  public String fontToString() {
    StringJoiner parts = new StringJoiner(",");
    if ((options & OPTION_NO_NAME) == 0) parts.add(chosen.getName());
    if ((options & OPTION_NO_SIZE) == 0) parts.add(String.valueOf(chosen.getSize()));
    if ((options & OPTION_NO_STYLE) == 0) parts.add(FontUpDownChooser.getStyleName(chosen.getStyle()));
    return parts.toString();
  }

  public void notifyAction() {
    FontSelector selector = new FontSelector(options);
    selector.fromFont(chosen);
    ControlPopupForm form = new ControlPopupForm() {
      protected void transferToClient(Control control) {
        fromFont(selector.toFont());
      }
    };
    form.addMainControls(selector);
    form.addCloseControls();
    form.setFor(this);
    form.popup();
  }
}
