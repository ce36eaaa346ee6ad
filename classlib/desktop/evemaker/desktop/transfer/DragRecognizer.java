package evemaker.desktop.transfer;

import java.awt.Component;
import java.awt.dnd.*;
import java.awt.event.MouseEvent;
import sun.awt.dnd.SunDragSourceContextPeer;

/** Takes a press and a move of some pixels for the start of a drag. */
public final class DragRecognizer extends MouseDragGestureRecognizer {

  public DragRecognizer(DragSource source, Component component, int actions, DragGestureListener listener) {
    super(source, component, actions, listener);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    resetRecognizer();
    if (event.getButton() == MouseEvent.BUTTON1) appendEvent(event);
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    resetRecognizer();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    MouseEvent press = (MouseEvent) getTriggerEvent();
    if (press == null) return;
    appendEvent(event);
    int action = SunDragSourceContextPeer.convertModifiersToDropAction(event.getModifiersEx(), getSourceActions());
    boolean isFar = press.getPoint().distance(event.getPoint()) > DragSource.getDragThreshold();
    if (isFar && action != DnDConstants.ACTION_NONE) fireDragGestureRecognized(action, press.getPoint());
  }
}
