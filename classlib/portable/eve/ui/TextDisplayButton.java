package eve.ui;

import evemaker.ui.Theme;

/** A button that looks like an input, for values that are entered in a pop-up. */
public class TextDisplayButton extends Button {

  public boolean isPassword;
  public char passwordCharacter = '*';

  public TextDisplayButton() {
    this("");
  }

  public TextDisplayButton(String text) {
    this.text = text;
    insideColor = Theme.PAGE;
    actionOnPress = flatInside = true;
    anchor = imageAnchor = WEST;
    borderStyle = GuiStyle.inputEdge;
  }

  public void setBorderStyle(int style) {
    borderStyle = style;
  }

  public char getPasswordCharacter() {
    return isPassword ? passwordCharacter : 0;
  }

  public String getDisplayText() {
    return isPassword ? new PasswordDisplayMaker(passwordCharacter).getDisplay(text.length()) : text;
  }
}
