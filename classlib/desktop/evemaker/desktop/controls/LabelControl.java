package evemaker.desktop.controls;

import java.awt.Dimension;
import java.awt.Label;
import java.awt.peer.LabelPeer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;

public final class LabelControl extends Control<Label> implements LabelPeer {

  private final JLabel label = new JLabel();

  public LabelControl(Label target) {
    super(target);
    label.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 2));
    wear(label, label);
    setText(target.getText());
    setAlignment(target.getAlignment());
  }

  public void setText(String text) {
    label.setText(text);
  }

  public void setAlignment(int alignment) {
    label.setHorizontalAlignment(
      alignment == Label.CENTER ? JLabel.CENTER : alignment == Label.RIGHT ? JLabel.RIGHT : JLabel.LEFT
    );
  }

  @Override
  boolean inheritsColors() {
    return true;
  }

  @Override
  public boolean isFocusable() {
    return false;
  }

  @Override
  public Dimension getMinimumSize() {
    return sizeOf(target.getText(), 14, 8);
  }
}
