package eve.ui;

import eve.fx.Font;
import eve.sys.Event;
import eve.ui.event.DataChangeEvent;
import java.util.Arrays;
import java.util.Vector;

/** A font as a name, a size and a style that are each stepped up and down. */
public class FontUpDownChooser extends Holder {

  public static final int OPTION_NO_NAME = 1;
  public static final int OPTION_NO_SAMPLE = 8;
  public static final int OPTION_NO_SIZE = 2;
  public static final int OPTION_NO_STYLE = 4;

  private static final String[] STYLES = { "Plain", "Bold", "Italic", "B & I" };

  private final UpDownInput names = forTexts(FontSelector.fonts);
  private final UpDownInput sizes = UpDownInput.forNumbers(2, 4, 99);
  private final UpDownInput styles = forTexts(STYLES);
  private final Label sample = new Label("AaBbCc 123");

  /** Edits the font of a FontInput, or the font that any other control is shown in. */
  public static class FontUpDownChooserPopup extends ControlPopupForm {

    private final FontUpDownChooser chooser;

    public FontUpDownChooserPopup(int options) {
      addMainControls((chooser = new FontUpDownChooser(options)));
      addCloseControls();
    }

    protected void startingInput(Control control) {
      chooser.fromFont(control instanceof FontInput ? ((FontInput) control).toFont() : control.getFont());
    }

    protected void transferToClient(Control control) {
      if (control instanceof FontInput) {
        ((FontInput) control).fromFont(chooser.toFont());
      } else {
        control.setFont(chooser.toFont()).repaintNow();
      }
    }
  }

  public FontUpDownChooser() {
    this(0);
  }

  public FontUpDownChooser(int options) {
    if ((options & OPTION_NO_NAME) == 0) addNext(names, HSTRETCH);
    if ((options & OPTION_NO_SIZE) == 0) addNext(sizes, HSTRETCH);
    if ((options & OPTION_NO_STYLE) == 0) addNext(styles, HSTRETCH);
    endRow();
    if ((options & OPTION_NO_SAMPLE) == 0) addLast(sample.setPreferredSize(-1, 40));
    fromFont(Application.guiFont);
  }

  private static UpDownInput forTexts(String[] texts) {
    UpDownInput input = new UpDownInput(1);
    input.textValues = new Vector(Arrays.asList(texts));
    input.zeroIndexedText = input.allowTextInput = input.dataChangeOnEachPress = true;
    return input;
  }

  public static ControlPopupForm getPopup(int options) {
    return new FontUpDownChooserPopup(options);
  }

  public static String getStyleName(int style) {
    return STYLES[style & (Font.BOLD | Font.ITALIC)];
  }

  public void fromFont(Font from) {
    if (!names.textValues.contains(from.getName())) names.textValues.add(from.getName());
    names.setInt(names.textValues.indexOf(from.getName()));
    sizes.setInt(from.getSize());
    styles.setInt(from.getStyle() & (Font.BOLD | Font.ITALIC));
    sample.setFont(toFont()).repaintNow();
  }

  public Font toFont() {
    return new Font(names.getText(), styles.getInt(), sizes.getInt());
  }

  public void onEvent(Event event) {
    if (event instanceof DataChangeEvent) sample.setFont(toFont()).repaintNow();
    super.onEvent(event);
  }
}
