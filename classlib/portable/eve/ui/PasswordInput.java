package eve.ui;

/** An input that hides what is typed. */
public class PasswordInput extends Input {

  public PasswordInput() {
    this("");
  }

  public PasswordInput(String text) {
    super(text);
    isPassword = true;
  }
}
