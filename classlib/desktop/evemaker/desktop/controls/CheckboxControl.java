package evemaker.desktop.controls;

import java.awt.Checkbox;
import java.awt.CheckboxGroup;
import java.awt.peer.CheckboxPeer;
import javax.swing.JCheckBox;
import javax.swing.JRadioButton;
import javax.swing.JToggleButton;

public final class CheckboxControl extends Control<Checkbox> implements CheckboxPeer {

  private JToggleButton button;

  public CheckboxControl(Checkbox target) {
    super(target);
    setCheckboxGroup(target.getCheckboxGroup());
  }

  public void setCheckboxGroup(CheckboxGroup group) {
    button =
      group == null
        ? new JCheckBox() {
            @Override
            public boolean hasFocus() {
              return target.hasFocus();
            }
          }
        : new JRadioButton() {
            @Override
            public boolean hasFocus() {
              return target.hasFocus();
            }
          };
    wear(button, button);
    setLabel(target.getLabel());
    setState(target.getState());
    button.addActionListener(event -> {
      boolean state = group != null || button.isSelected();
      button.setSelected(state);
      if (state == target.getState()) return;
      target.setState(state);
      postItem(target.getLabel(), state);
    });
  }

  public void setState(boolean state) {
    button.setSelected(state);
  }

  public void setLabel(String label) {
    button.setText(label);
  }

  @Override
  boolean inheritsColors() {
    return true;
  }
}
