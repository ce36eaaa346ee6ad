package eve.data;

import java.util.Iterator;

/** A node of a tree that may load its children when it is expanded. */
public interface TreeNode {
  TreeNode getParent();
  TreeNode getChild(int index);
  int getChildCount();
  Iterator getChildren();
  int indexOfChild(TreeNode child);
  boolean isLeaf();
  boolean canExpand();
  boolean expand();
  boolean collapse();
}
