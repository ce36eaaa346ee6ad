package eve.ui.table;

/** One line of a tree as it is shown. */
final class TreeLine {

  TreeLine parent;
  int depth;
  int flags;
  /** The place among the parent's children, or what a TreeModelAdapter uses for it. */
  long reference;
  /** The TreeNode, or the object that a TreeModelAdapter made for an expanded line. */
  Object content;
  boolean selected;
}
