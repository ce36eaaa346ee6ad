package evemaker.desktop.controls;

import java.awt.Choice;
import java.awt.Dimension;
import java.awt.peer.ChoicePeer;
import javax.swing.JComboBox;

public final class ChoiceControl extends Control<Choice> implements ChoicePeer {

  /** No two StringBuilders are equal, so Swing tells apart items of the same text. */
  private final JComboBox<StringBuilder> box = new JComboBox<StringBuilder>() {
    @Override
    public boolean hasFocus() {
      return target.hasFocus();
    }
  };

  public ChoiceControl(Choice target) {
    super(target);
    box.setRenderer(new PlainCells());
    box.setLightWeightPopupEnabled(false);
    box.setMaximumRowCount(12);
    wear(box, box);
    for (int i = 0; i < target.getItemCount(); i++) add(target.getItem(i), i);
    select(target.getSelectedIndex());
    box.addActionListener(event -> {
      int index = box.getSelectedIndex();
      if (isQuiet || index < 0 || index == target.getSelectedIndex()) return;
      target.select(index);
      postItem(target.getItem(index), true);
    });
  }

  public void add(String item, int index) {
    quietly(() -> box.insertItemAt(new StringBuilder(item), index));
  }

  public void remove(int index) {
    quietly(() -> box.removeItemAt(index));
  }

  public void removeAll() {
    quietly(box::removeAllItems);
  }

  public void select(int index) {
    quietly(() -> box.setSelectedIndex(index));
  }

  @Override
  public Dimension getMinimumSize() {
    Dimension size = sizeOf("", 30, 9);
    for (int i = 0; i < box.getItemCount(); i++) size.width = Math.max(
      size.width,
      sizeOf(box.getItemAt(i).toString(), 30, 0).width
    );
    return size;
  }
}
