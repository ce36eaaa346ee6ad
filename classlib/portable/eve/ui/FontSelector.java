package eve.ui;

import eve.fx.Font;
import eve.sys.Event;
import eve.ui.event.DataChangeEvent;

/** Controls for a font's name, size and style, with a sample. */
public class FontSelector extends Holder {

  public static final int OPTION_NO_NAME = 1;
  public static final int OPTION_NO_SAMPLE = 8;
  public static final int OPTION_NO_SIZE = 2;
  public static final int OPTION_NO_STYLE = 4;

  public static boolean dontShowDifferentFonts;
  public static String[] fonts = new String[] { "Helvetica", "Courier" };

  public boolean bold;
  public String fontName;
  public int fontSize;
  public int fontStyle;
  public boolean italic;
  public int size;
  public boolean underline;

  private final int options;
  private final Choice names = new Choice(fonts, 0);
  private final UpDownInput sizes = UpDownInput.forNumbers(2, 4, 99);
  private final CheckBox[] styles = { new CheckBox("Bold"), new CheckBox("Italic"), new CheckBox("Underline") };
  private final Label sample = new Label("AaBbCc 123");

  public FontSelector(int options) {
    this.options = options;
    fromFont(Application.guiFont);
  }

  public void make(boolean remake) {
    if (isEmpty()) assemble();
    super.make(remake);
  }

  private void assemble() {
    if ((options & OPTION_NO_NAME) == 0) addNext(names, HSTRETCH);
    if ((options & OPTION_NO_SIZE) == 0) addNext(sizes, DONTSTRETCH);
    endRow();
    CellPanel row = new CellPanel();
    for (CheckBox style : styles) row.addNext(style);
    if ((options & OPTION_NO_STYLE) == 0) addLast(row, HSTRETCH);
    if ((options & OPTION_NO_SAMPLE) == 0) addLast(sample.setPreferredSize(-1, 40));
  }

  public void fromFont(Font font) {
    if (!names.trySelectItem(font.getName())) {
      names.addItem(font.getName());
      names.selectItem(font.getName());
    }
    sizes.setInt(font.getSize());
    for (int i = 0; i < styles.length; i++) styles[i].setState((font.getStyle() & (1 << i)) != 0);
    readControls();
  }

  public Font toFont() {
    return new Font(fontName, fontStyle, fontSize);
  }

  private void readControls() {
    fontName = names.getText();
    size = fontSize = sizes.getInt();
    bold = styles[0].getState();
    italic = styles[1].getState();
    underline = styles[2].getState();
    fontStyle = (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0) | (underline ? Font.UNDERLINE : 0);
    sample.setFont(dontShowDifferentFonts ? null : toFont()).repaintNow();
  }

  public void onEvent(Event event) {
    if (event instanceof DataChangeEvent) readControls();
    super.onEvent(event);
  }
}
