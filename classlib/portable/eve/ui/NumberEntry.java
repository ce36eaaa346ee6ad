package eve.ui;

/** Shows a number, and edits it with a key pad. */
public class NumberEntry extends TextDisplayButton {

  public static final int ALLOW_BLANK = 2;
  public static final int ALLOW_LEADING_ZEROS = 1;
  public static final int ENTER_AS_TEXT = 3;

  public int myOptions;

  public NumberEntry() {
    this(0);
  }

  public NumberEntry(int options) {
    this(options, null);
  }

  public NumberEntry(int options, String extraKeys) {
    myOptions = options;
    columns = 10;
    createKeypad(options, extraKeys).attachTo(this);
  }

  public static Control getBestEntryForNumericText(String text, char passwordCharacter) {
    if (Gui.hasKeyboard) {
      Input input = new Input(text);
      input.textCase = Input.CASE_NUMBERS;
      input.isPassword = passwordCharacter != 0;
      input.passwordCharacter = passwordCharacter;
      return input;
    }
    NumberEntry entry = new NumberEntry(ENTER_AS_TEXT);
    entry.text = text;
    entry.isPassword = passwordCharacter != 0;
    entry.passwordCharacter = passwordCharacter;
    return entry;
  }

  protected void calculateSizes() {
    super.calculateSizes();
    preferredWidth = Math.max(preferredWidth, calculateTextSize(columns, 1, null).width);
  }

  protected ControlPopupForm createKeypad(int options, String extraKeys) {
    NumericKeyPad pad = new NumericKeyPad() {
      protected String fixValue(String before, String after) {
        return NumberEntry.this.fixValue(before, after);
      }

      protected boolean canExitWithValue(String entered) {
        return NumberEntry.this.canExitWithValue(entered, this);
      }

      protected String getTextForClient() {
        return validateFinalText(NumberEntry.this.text, value);
      }
    };
    for (int i = 0; extraKeys != null && i < extraKeys.length(); i++) {
      pad.addKey(extraKeys.substring(i, i + 1));
    }
    return pad;
  }

  protected String fixValue(String before, String after) {
    return (myOptions & ALLOW_LEADING_ZEROS) != 0 ? after : after.replaceFirst("^0+(?=\\d)", "");
  }

  protected boolean canExitWithValue(String entered, InputKeyPad pad) {
    return true;
  }

  protected String validateFinalText(String before, String entered) {
    return entered.isEmpty() && (myOptions & ALLOW_BLANK) == 0 ? "0" : entered;
  }
}
