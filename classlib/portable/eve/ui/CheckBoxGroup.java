package eve.ui;

import eve.sys.Event;
import eve.sys.EventListener;
import eve.ui.event.ControlEvent;
import eve.util.Intable;
import eve.util.Textable;
import java.util.Vector;

/** Check boxes that belong together. Unless told otherwise, only one of them is ticked at a time. */
public class CheckBoxGroup extends Vector implements EventListener, Textable, Intable {

  public boolean exclusive = true;
  public boolean takeTarget = true;

  public CheckBoxGroup() {}

  public CheckBoxGroup addCheck(CheckBox box) {
    box.setGroup(this);
    return this;
  }

  private CheckBox box(int index) {
    return (CheckBox) get(index);
  }

  void clearExcept(CheckBox kept) {
    for (int i = 0; i < size(); i++) {
      if (box(i) != kept) box(i).setState(false);
    }
  }

  public int getSelectedIndex() {
    for (int i = 0; i < size(); i++) {
      if (box(i).getState()) return i;
    }
    return -1;
  }

  public CheckBox getSelected() {
    int index = getSelectedIndex();
    return index < 0 ? null : box(index);
  }

  public void selectIndex(int index) {
    for (int i = 0; i < size(); i++) box(i).setState(i == index);
  }

  /** The ticked box's index, or in a group that is not exclusive a bit for each ticked box. */
  public int getInt() {
    if (exclusive) return getSelectedIndex();
    int bits = 0;
    for (int i = 0; i < size(); i++) bits |= box(i).getState() ? 1 << i : 0;
    return bits;
  }

  public void setInt(int value) {
    for (int i = 0; i < size(); i++) box(i).setState(exclusive ? i == value : ((value >> i) & 1) != 0);
  }

  public String getText() {
    CheckBox selected = getSelected();
    return selected == null ? "" : selected.getText();
  }

  public void setText(String text) {
    for (int i = 0; i < size(); i++) box(i).setState(box(i).getText().equals(text));
  }

  public void makePanel(String[] labels, CellPanel panel, int columns) {
    for (int i = 0; i < labels.length; i++) {
      panel.addNext(new CheckBox(labels[i]).setGroup(this), columns > 0 && (i + 1) % columns == 0);
    }
    panel.endRow();
  }

  public void onEvent(Event event) {
    if (takeTarget && exclusive && event instanceof ControlEvent && event.type == ControlEvent.PRESSED) {
      event.target = this;
    }
  }

  public boolean equals(Object other) {
    return this == other;
  }

  public int hashCode() {
    return System.identityHashCode(this);
  }
}
