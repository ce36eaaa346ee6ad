package evemaker.desktop.transfer;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.*;
import java.awt.dnd.peer.DropTargetContextPeer;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import sun.awt.AWTAccessor;

/** The receiving side of one drag: tells each drop target that it passes, and keeps the answers. Places are on the screen. */
public final class DropSite implements DropTargetContextPeer {

  private final Transferable data;
  private final int offeredActions;
  private DropTarget target;
  private int targetActions;
  /** What the target would do, or has done. */
  int acceptedAction;
  boolean hasSucceeded;

  DropSite(Transferable data, int offeredActions) {
    this.data = data;
    this.offeredActions = offeredActions;
  }

  /** Those of another program. */
  public static void dropFiles(Window window, Point place, String[] paths) {
    List<File> files = new ArrayList<>();
    for (String path : paths) files.add(new File(path));
    DropSite site = new DropSite(new Fixed(DataFlavor.javaFileListFlavor, files), DnDConstants.ACTION_COPY);
    site.moveTo(window, place, DnDConstants.ACTION_COPY);
    site.drop(place, DnDConstants.ACTION_COPY, false);
  }

  /** The window may be null. */
  void moveTo(Window window, Point place, int action) {
    DropTarget next = targetAt(window, place);
    boolean enters = next != target;
    if (enters) leave();
    if (next == null) return;
    if (enters) {
      target = next;
      targetActions = next.getDefaultActions();
      acceptedAction = action & targetActions;
      AWTAccessor.getDropTargetContextAccessor().setDropTargetContextPeer(next.getDropTargetContext(), this);
    }
    DropTargetDragEvent event = new DropTargetDragEvent(
      next.getDropTargetContext(),
      within(place),
      action,
      offeredActions
    );
    if (enters) next.dragEnter(event);
    else next.dragOver(event);
  }

  void drop(Point place, int action, boolean isLocal) {
    if (acceptedAction == DnDConstants.ACTION_NONE) {
      leave();
      return;
    }
    try {
      target.drop(
        new DropTargetDropEvent(target.getDropTargetContext(), within(place), action, offeredActions, isLocal)
      );
    } finally {
      AWTAccessor.getDropTargetContextAccessor().reset(target.getDropTargetContext());
    }
  }

  void leave() {
    if (target != null) {
      target.dragExit(new DropTargetEvent(target.getDropTargetContext()));
      AWTAccessor.getDropTargetContextAccessor().reset(target.getDropTargetContext());
    }
    target = null;
    acceptedAction = DnDConstants.ACTION_NONE;
  }

  private static DropTarget targetAt(Window window, Point place) {
    Component under = window == null ? null : window.findComponentAt(place.x - window.getX(), place.y - window.getY());
    while (under != null && (under.getDropTarget() == null || !under.getDropTarget().isActive()))
      under = under == window ? null : under.getParent();
    return under == null ? null : under.getDropTarget();
  }

  private Point within(Point place) {
    Point corner = target.getComponent().getLocationOnScreen();
    return new Point(place.x - corner.x, place.y - corner.y);
  }

  public void setTargetActions(int actions) {
    targetActions = actions;
  }

  public int getTargetActions() {
    return targetActions;
  }

  public DropTarget getDropTarget() {
    return target;
  }

  public DataFlavor[] getTransferDataFlavors() {
    return data.getTransferDataFlavors();
  }

  public Transferable getTransferable() {
    return data;
  }

  /** Were it so, the JDK would copy what is dropped by serializing it. */
  public boolean isTransferableJVMLocal() {
    return false;
  }

  public void acceptDrag(int action) {
    int possible = action & offeredActions;
    acceptedAction =
      (possible & DnDConstants.ACTION_MOVE) != 0 ? DnDConstants.ACTION_MOVE : Integer.lowestOneBit(possible);
  }

  public void rejectDrag() {
    acceptedAction = DnDConstants.ACTION_NONE;
  }

  public void acceptDrop(int action) {
    acceptDrag(action);
  }

  public void rejectDrop() {
    rejectDrag();
  }

  public void dropComplete(boolean success) {
    hasSucceeded = success;
  }
}
