package eve.ui.data;

import eve.data.DataUtils;
import eve.data.MutableTreeNode;
import eve.data.TreeNode;
import java.util.Collections;
import java.util.Iterator;
import java.util.Vector;

/** A LiveObject with a parent and children. */
public class LiveTreeNode extends LiveObject implements MutableTreeNode {

  protected Vector children;
  protected TreeNode parent;

  public TreeNode getParent() {
    return parent;
  }

  public void setParent(TreeNode parent) {
    this.parent = parent;
  }

  public int getChildCount() {
    return children == null ? 0 : children.size();
  }

  public TreeNode getChild(int index) {
    return index < 0 || children == null || index >= children.size() ? null : (TreeNode) children.get(index);
  }

  public Iterator getChildren() {
    return children == null ? Collections.emptyIterator() : children.iterator();
  }

  public int indexOfChild(TreeNode child) {
    for (int i = 0; i < getChildCount(); i++) {
      if (getChild(i) == child) return i;
    }
    return -1;
  }

  public void addChild(MutableTreeNode child) {
    insertChild(child, Integer.MAX_VALUE);
  }

  public void insertChild(MutableTreeNode child, int index) {
    if (child.getParent() instanceof MutableTreeNode) ((MutableTreeNode) child.getParent()).removeChild(child);
    if (children == null) children = new Vector();
    children.insertElementAt(child, Math.min(index, children.size()));
    child.setParent(this);
  }

  public void removeChild(MutableTreeNode child) {
    int index = indexOfChild(child);
    if (index < 0) return;
    children.removeElementAt(index);
    child.setParent(null);
  }

  public int[] addressOfChild(TreeNode node) {
    return DataUtils.addressOfChild(this, node);
  }

  public TreeNode getChildAt(int[] address) {
    return DataUtils.getChildAt(this, address);
  }

  public boolean isLeaf() {
    return getChildCount() == 0;
  }

  public boolean canExpand() {
    return getChildCount() != 0;
  }

  public boolean expand() {
    return true;
  }

  public boolean collapse() {
    return true;
  }
}
