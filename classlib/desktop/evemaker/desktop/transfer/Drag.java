package evemaker.desktop.transfer;

import evemaker.desktop.window.Pointer;
import evemaker.desktop.window.TopPeer;
import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.Image;
import java.awt.Point;
import java.awt.dnd.*;
import java.awt.dnd.peer.DragSourceContextPeer;
import sun.awt.dnd.SunDragSourceContextPeer;

/** A drag among the program's own windows. It runs on the event thread, and places are on the screen. */
public final class Drag implements DragSourceContextPeer {

  /** It gets the pointer's events in place of AWT. */
  public static volatile Drag current;

  private DragSourceContext source;
  private DropSite site;
  private Cursor cursor;

  public void startDrag(DragSourceContext context, Cursor given, Image image, Point offset) {
    source = context;
    cursor = given;
    site = new DropSite(context.getTransferable(), context.getSourceActions());
    current = this;
    if (Pointer.INSTANCE.isPressed()) return;
    // The button went up while the program was busy.
    Point place = new Point();
    Pointer.INSTANCE.fillPointWithCoords(place);
    EventQueue.invokeLater(() -> drop(place, 0));
  }

  public void moveTo(Point place, int modifiers) {
    if (current != this) return;
    boolean wasAccepted = site.acceptedAction != DnDConstants.ACTION_NONE;
    site.moveTo(TopPeer.windowAt(place), place, actionOf(modifiers));
    DragSourceDragEvent event = new DragSourceDragEvent(
      source,
      actionOf(modifiers),
      site.acceptedAction,
      modifiers,
      place.x,
      place.y
    );
    source.dragMouseMoved(event);
    if (site.acceptedAction == DnDConstants.ACTION_NONE) {
      if (wasAccepted) source.dragExit(new DragSourceEvent(source, place.x, place.y));
    } else if (wasAccepted) source.dragOver(event);
    else source.dragEnter(event);
  }

  public void drop(Point place, int modifiers) {
    if (current != this) return;
    try {
      moveTo(place, modifiers);
      site.drop(place, actionOf(modifiers), true);
    } finally {
      end(new DragSourceDropEvent(source, site.acceptedAction, site.hasSucceeded, place.x, place.y));
    }
    if (TopPeer.windowAt(place) == null) EventQueue.invokeLater(() -> {
      throw new UnsupportedOperationException("Dragging to another program is not supported");
    });
  }

  public void cancel() {
    if (current != this) return;
    site.leave();
    end(new DragSourceDropEvent(source));
  }

  private void end(DragSourceDropEvent event) {
    current = null;
    SunDragSourceContextPeer.setDragDropInProgress(false);
    source.dragDropEnd(event);
  }

  private int actionOf(int modifiers) {
    return SunDragSourceContextPeer.convertModifiersToDropAction(modifiers, source.getSourceActions());
  }

  public Cursor getCursor() {
    return cursor;
  }

  /** Hosts have no cursors for dragging, so it is only kept. */
  public void setCursor(Cursor given) {
    cursor = given;
  }

  /** Targets ask the Transferable itself. */
  public void transferablesFlavorsChanged() {}
}
