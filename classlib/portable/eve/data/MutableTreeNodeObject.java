package eve.data;

import eve.util.mVector;
import java.util.Iterator;
import java.util.Vector;

/** A tree node that keeps its children in a vector. */
public class MutableTreeNodeObject implements MutableTreeNode {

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
    return children == null || index < 0 || index >= children.size() ? null : (TreeNode) children.elementAt(index);
  }

  public Iterator getChildren() {
    return mVector.iterator(children);
  }

  public int indexOfChild(TreeNode child) {
    for (int i = 0; i < getChildCount(); i++) {
      if (getChild(i) == child) return i;
    }
    return -1;
  }

  public boolean isLeaf() {
    return getChildCount() == 0;
  }

  public boolean canExpand() {
    return !isLeaf();
  }

  public boolean expand() {
    return true;
  }

  public boolean collapse() {
    return true;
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
}
