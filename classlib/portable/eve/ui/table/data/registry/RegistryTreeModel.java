package eve.ui.table.data.registry;

import eve.sys.IRegistryKey;
import eve.ui.table.TreeModelAdapter;

/** A registry's keys as a tree, sorted by name. */
public class RegistryTreeModel extends TreeModelAdapter {

  public IRegistryKey root;

  public RegistryTreeModel(IRegistryKey root) {
    this.root = root;
  }

  protected Object createObjectFor(Object parent, int index) {
    IRegistryKey key = (IRegistryKey) parent;
    return key == null ? root : key.getSubKey(key.getSubKey(index));
  }

  protected int getChildCount(Object parent) {
    return ((IRegistryKey) parent).getSubKeyCount();
  }

  protected long[] getChildIndexes(Object parent) {
    return getKeyIndexes(parent);
  }

  public long[] getKeyIndexes(Object parent) {
    return (long[]) ((IRegistryKey) parent).getSubKeys(IRegistryKey.GET_INDEXES | IRegistryKey.GET_INDEXES_AS_LONGS);
  }

  protected String getDisplayString(Object parent, int index) {
    String name = parent == null ? root.getKeyName() : ((IRegistryKey) parent).getSubKey(index);
    return name == null || name.isEmpty() ? "Registry" : name;
  }

  protected void adjustFlags(Object parent, long[] indexes, byte[] flags) {
    for (int i = 0; i < flags.length; i++) {
      if (getChildCount(createObjectFor(parent, (int) indexes[i])) == 0) flags[i] = IsNode;
    }
  }

  public IRegistryKey getKeyAt(int line) {
    return (IRegistryKey) getDataObjectAt(line);
  }
}
