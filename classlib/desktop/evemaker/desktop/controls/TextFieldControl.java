package evemaker.desktop.controls;

import java.awt.Dimension;
import java.awt.TextField;
import java.awt.peer.TextFieldPeer;
import javax.swing.JPasswordField;

public final class TextFieldControl extends TextControl<TextField> implements TextFieldPeer {

  /** With no echo character it shows its text. */
  private final JPasswordField field = new JPasswordField();

  public TextFieldControl(TextField target) {
    super(target);
    edit(field, field);
    setEchoChar(target.getEchoChar());
    field.addActionListener(event -> postAction(getText(), event.getModifiers()));
  }

  public void setEchoChar(char echo) {
    field.setEchoChar(echo);
    field.putClientProperty("JPasswordField.cutCopyAllowed", echo == 0);
  }

  public Dimension getPreferredSize(int columns) {
    return getMinimumSize(columns);
  }

  public Dimension getMinimumSize(int columns) {
    Dimension digit = sizeOf("0", 0, 10);
    return new Dimension(digit.width * columns + 16, digit.height);
  }

  @Override
  public Dimension getMinimumSize() {
    return sizeOf(getText(), 16, 10);
  }
}
