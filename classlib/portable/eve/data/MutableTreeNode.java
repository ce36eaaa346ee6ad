package eve.data;

/** A tree node whose children can be changed. */
public interface MutableTreeNode extends TreeNode {
  void addChild(MutableTreeNode child);
  void insertChild(MutableTreeNode child, int index);
  void removeChild(MutableTreeNode child);
  void setParent(TreeNode parent);
}
