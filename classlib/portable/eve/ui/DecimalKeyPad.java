package eve.ui;

/** A key pad for numbers with a sign and a fraction. */
public class DecimalKeyPad extends InputKeyPad {

  private static DecimalKeyPad shared;

  public DecimalKeyPad() {
    String labels = "123456789-0.";
    for (int i = 0; i < labels.length(); i++) keys.addNext(new Button(labels.substring(i, i + 1)), i % 3 == 2);
  }

  public static DecimalKeyPad getSharedKeypad() {
    if (shared == null) shared = new DecimalKeyPad();
    return shared;
  }

  public static void attach(Control control) {
    getSharedKeypad().attachTo(control);
  }

  protected void pressed(Control key) {
    String label = key.getText();
    if (label.equals("-")) {
      setValue(value.startsWith("-") ? value.substring(1) : "-" + value);
    } else if (!label.equals(".") || !value.contains(".")) {
      super.pressed(key);
    }
  }
}
