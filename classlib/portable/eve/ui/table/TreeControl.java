package eve.ui.table;

import eve.data.MutableTreeNode;
import eve.data.MutableTreeNodeObject;
import eve.data.TreeNode;
import eve.fx.Font;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.Control;
import eve.ui.DragContext;
import eve.ui.Selectable;
import eve.ui.event.KeyEvent;
import java.util.Arrays;
import java.util.Vector;

/** Shows a TreeTableModel. */
public class TreeControl extends TableControl implements Selectable {

  public boolean doSelections = true;

  /** A node that is shown as a control. */
  public static class ControlTreeNode extends MutableTreeNodeObject {

    public Control control;

    public ControlTreeNode() {}

    public ControlTreeNode(Control control, Font font) {
      this.control = control;
      if (font != null) control.font = font;
      control.make(false);
    }
  }

  public TreeControl() {
    setTableModel(new TreeTableModel());
    // A program turns this on to let nodes be dragged.
    modify(0, WantDrag);
  }

  public TreeTableModel getTreeTableModel() {
    return (TreeTableModel) model;
  }

  public void setData(Object root) {
    getTreeTableModel().setRootObject((TreeNode) root);
    update(true);
  }

  public int indexOfPoint(int x, int y) {
    Point cell = cellAtPoint(x, y, null, true);
    Rect row = cell == null ? null : getScreenRect(cell.y, 0, null);
    return row == null || y >= row.y + row.height ? -1 : cell.y;
  }

  public int getSelectedLine() {
    return getTreeTableModel().selectedLine;
  }

  public Point getSelectedCell(Point target) {
    return hasSelection() ? Point.unNull(target).set(0, getSelectedLine()) : null;
  }

  public boolean hasSelection() {
    return getSelectedLine() >= 0;
  }

  public boolean noSelection() {
    boolean had = hasSelection();
    getTreeTableModel().selectOnly(-1);
    repaintNow();
    return had;
  }

  public Object getSelection() {
    return getTreeTableModel().getDataToTransfer();
  }

  public boolean deleteSelection() {
    Object[] chosen = (Object[]) getSelection();
    boolean deleted = false;
    for (int i = 0; chosen != null && i < chosen.length; i++) {
      if (!(chosen[i] instanceof MutableTreeNode)) continue;
      MutableTreeNode node = (MutableTreeNode) chosen[i];
      if (!(node.getParent() instanceof MutableTreeNode)) continue;
      deleteAndUpdate((MutableTreeNode) node.getParent(), node);
      deleted = true;
    }
    return deleted;
  }

  /** Adds a node, or an array of them, to the selected node. */
  public boolean replaceSelection(Object data) {
    TreeNode parent = getTreeTableModel().getTreeNodeAt(getSelectedLine());
    if (data instanceof Object[]) {
      boolean added = false;
      for (Object node : (Object[]) data) added |= replaceSelection(node);
      return added;
    }
    if (!(parent instanceof MutableTreeNode && data instanceof MutableTreeNode)) return false;
    ((MutableTreeNode) parent).addChild((MutableTreeNode) data);
    getTreeTableModel().inserted(parent, (TreeNode) data, false);
    update(true);
    return true;
  }

  public void deleteAndUpdate(MutableTreeNode parent, MutableTreeNode child) {
    int position = parent.indexOfChild(child);
    if (position < 0) return;
    parent.removeChild(child);
    getTreeTableModel().deleted(parent, position);
    update(true);
  }

  public void updateInsertion(TreeNode child) {
    getTreeTableModel().inserted(child.getParent(), child, true);
    update(true);
  }

  public void paintLine(int line) {
    getTreeTableModel().paintLine(line);
  }

  public boolean scrollToVisible(int line) {
    return scrollToVisible(line, -1);
  }

  public void cursorTo(int row, int col, boolean select) {
    cursorTo(row, select);
  }

  public void cursorTo(int line, boolean select) {
    if (select) getTreeTableModel().select(line);
    cursor.set(0, line);
    scrollToVisible(line);
  }

  public void selectLine(int line, boolean only, boolean repaint) {
    if (only || !multiSelect) {
      getTreeTableModel().selectOnly(line);
    } else {
      getTreeTableModel().select(line, true);
    }
    if (repaint) repaintNow();
  }

  public Point cellAtPoint(int x, int y, Point target) {
    int line = indexOfPoint(x, y);
    return line < 0 ? null : Point.unNull(target).set(0, line);
  }

  public void penPressed(Point where) {
    getTreeTableModel().pressed(where);
  }

  public void penReleased(Point where) {
    getTreeTableModel().released(where);
  }

  public void penClicked(Point where) {
    penReleased(where);
    getTreeTableModel().clicked(where);
  }

  public void penDoubleClicked(Point where) {
    getTreeTableModel().doubleClicked(where);
  }

  public void startDragging(DragContext drag) {
    tryDragAndDrop(drag);
  }

  public boolean getDataToDragAndDrop(DragContext drag) {
    return getTreeTableModel().getDataToDragAndDrop(drag);
  }

  /** Nodes that are being dragged are only marked; whoever takes them moves them. */
  protected void dataBeingRemoved(Object data, DragContext drag) {
    if (drag == null) {
      deleteSelection();
    } else if (data instanceof Object[]) {
      markAsCut((Object[]) data);
    }
  }

  protected void dataAccepted(Control by, Object data, String action) {
    markAsCut();
  }

  protected void dataTransferCancelled(Object data) {
    markAsCut();
  }

  private void markAsCut(Object... nodes) {
    Vector cut = getTreeTableModel().cutNodes;
    cut.clear();
    cut.addAll(Arrays.asList(nodes));
    repaintNow();
  }

  public void onKeyEvent(KeyEvent event) {
    TreeTableModel tree = getTreeTableModel();
    int line = getSelectedLine();
    boolean left = event.key == IKeys.LEFT;
    boolean right = event.key == IKeys.RIGHT;
    if (event.type != KeyEvent.KEY_PRESS || line < 0 || !(left || right || event.isActionKey())) {
      super.onKeyEvent(event);
    } else if (tree.onKeyEvent(event)) {
      return;
    } else if (!left && !right) {
      if (tree.canDoExpand(line) || tree.canDoCollapse(line)) tree.fullExpandCollapse(line);
      tree.fireSelection();
    } else if (left ? tree.canDoCollapse(line) : tree.canDoExpand(line)) {
      tree.fullExpandCollapse(line);
    } else {
      int next = left ? tree.findParent(line) : tree.findChild(line, 0);
      if (next >= (tree.hideRoot ? 1 : 0)) cursorTo(next, true);
    }
  }
}
