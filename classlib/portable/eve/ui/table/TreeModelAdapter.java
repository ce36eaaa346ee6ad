package eve.ui.table;

import eve.data.TreeNode;
import eve.fx.IImage;
import java.util.Arrays;

/** A tree whose objects are made only when their lines are expanded. */
public abstract class TreeModelAdapter extends TreeTableModel {

  public TreeModelAdapter() {
    init(0, (byte) (IsNode | CanExpand));
  }

  /** The parent is null for the root. */
  protected abstract Object createObjectFor(Object parent, int childIndex);

  protected int getChildCount(Object parent) {
    return 0;
  }

  protected String getDisplayString(Object parent, int childIndex) {
    return String.valueOf(createObjectFor(parent, childIndex));
  }

  protected IImage getIcon(Object parent, int childIndex) {
    return null;
  }

  protected byte getFlags(Object parent, int childIndex, byte saved) {
    return saved;
  }

  protected void adjustFlags(Object parent, long[] indexes, byte[] flags) {}

  protected long[] getChildIndexes(Object parent) {
    long[] indexes = new long[getChildCount(parent)];
    for (int i = 0; i < indexes.length; i++) indexes[i] = i;
    return indexes;
  }

  protected int getIndexFor(int line) {
    return (int) objectAt(line);
  }

  protected Object getParentObject(int line) {
    TreeLine parent = lines.get(line).parent;
    return parent == null ? null : parent.content;
  }

  public Object getDataObjectAt(int line) {
    if (!has(line)) return null;
    Object made = lines.get(line).content;
    return made == null ? createObjectFor(getParentObject(line), getIndexFor(line)) : made;
  }

  public Object getRoot() {
    return getDataObjectAt(0);
  }

  public Object getObjectAtAddress(int[] address) {
    Object found = getRoot();
    for (int index : address) found = createObjectFor(found, index);
    return found;
  }

  public String getDisplayString(int line, TreeNode node) {
    return getDisplayString(getParentObject(line), getIndexFor(line));
  }

  public byte getFlags(int line, TreeNode node) {
    return getFlags(getParentObject(line), getIndexFor(line), super.getFlags(line, null));
  }

  public IImage getIcon(int line, TreeNode node) {
    IImage own = getIcon(getParentObject(line), getIndexFor(line));
    return own == null ? super.getIcon(line, null) : own;
  }

  public int doExpand(int line) {
    if (!has(line) || (flagsAt(line) & IsExpanded) != 0) return 0;
    Object parent = createObjectFor(getParentObject(line), getIndexFor(line));
    lines.get(line).content = parent;
    long[] indexes = getChildIndexes(parent);
    byte[] flags = new byte[indexes.length];
    Arrays.fill(flags, (byte) (IsNode | CanExpand));
    adjustFlags(parent, indexes, flags);
    return expand(line, indexes, flags);
  }
}
