package eve.ui.table.data.registry;

import eve.sys.IRegistryKey;
import eve.ui.data.LiveTreeNode;

/** A registry's key as a node of a tree. It has its children only while it is expanded. */
public class RegistryKeyNode extends LiveTreeNode {

  public IRegistryKey key;

  public RegistryKeyNode(IRegistryKey key) {
    this.key = key;
  }

  public boolean canExpand() {
    return key.getSubKeyCount() > 0;
  }

  public boolean isLeaf() {
    return false;
  }

  public boolean expand() {
    collapse();
    for (String name : (String[]) key.getSubKeys(0)) addChild(new RegistryKeyNode(key.getSubKey(name)));
    return true;
  }

  public boolean collapse() {
    children = null;
    return true;
  }

  public String getName() {
    return key.getKeyName();
  }

  public String toString() {
    return getName();
  }
}
