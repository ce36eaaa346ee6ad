package evemaker.desktop.controls;

import java.awt.Button;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.peer.ButtonPeer;
import javax.swing.JButton;

public final class ButtonControl extends Control<Button> implements ButtonPeer {

  private final JButton button = new JButton() {
    @Override
    public boolean hasFocus() {
      return target.hasFocus();
    }

    /** Old programs leave less room around a label than Swing would. */
    @Override
    public Insets getInsets(Insets insets) {
      return getInsets();
    }

    @Override
    public Insets getInsets() {
      return new Insets(2, 2, 2, 2);
    }
  };

  public ButtonControl(Button target) {
    super(target);
    wear(button, button);
    setLabel(target.getLabel());
    button.addActionListener(event -> postAction(target.getActionCommand(), event.getModifiers()));
  }

  public void setLabel(String label) {
    button.setText(label);
  }

  @Override
  public Dimension getMinimumSize() {
    return sizeOf(target.getLabel(), 14, 8);
  }
}
