package evemaker.desktop.controls;

import static java.awt.event.AdjustmentEvent.*;

import evemaker.desktop.HostToolkit;
import java.awt.EventQueue;
import java.awt.Scrollbar;
import java.awt.event.AdjustmentEvent;
import java.awt.event.MouseEvent;
import java.awt.peer.ScrollbarPeer;
import javax.swing.JScrollBar;

public final class ScrollbarControl extends Control<Scrollbar> implements ScrollbarPeer {

  private final JScrollBar bar;

  public ScrollbarControl(Scrollbar target) {
    super(target);
    bar = new JScrollBar(target.getOrientation());
    wear(bar, bar);
    setValues(target.getValue(), target.getVisibleAmount(), target.getMinimum(), target.getMaximum());
    setLineIncrement(target.getUnitIncrement());
    setPageIncrement(target.getBlockIncrement());
    bar.addAdjustmentListener(event -> {
      if (!isQuiet) report(event.getValue());
    });
  }

  private void report(int value) {
    int step = value - target.getValue();
    boolean isDragged = EventQueue.getCurrentEvent().getID() == MouseEvent.MOUSE_DRAGGED;
    boolean isLetGo = target.getValueIsAdjusting() && !bar.getValueIsAdjusting();
    if (step == 0 && !isLetGo) return;
    boolean isUnit = Math.abs(step) <= target.getUnitIncrement();
    int kind =
      isDragged || isLetGo
        ? TRACK
        : step > 0
          ? isUnit
            ? UNIT_INCREMENT
            : BLOCK_INCREMENT
          : isUnit
            ? UNIT_DECREMENT
            : BLOCK_DECREMENT;
    target.setValueIsAdjusting(isDragged);
    target.setValue(value);
    HostToolkit.post(new AdjustmentEvent(target, ADJUSTMENT_VALUE_CHANGED, kind, value, isDragged));
  }

  public void setValues(int value, int visible, int least, int most) {
    quietly(() -> bar.setValues(value, visible, least, most));
  }

  public void setLineIncrement(int step) {
    bar.setUnitIncrement(step);
  }

  public void setPageIncrement(int step) {
    bar.setBlockIncrement(step);
  }
}
