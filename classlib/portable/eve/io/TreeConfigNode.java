package eve.io;

import eve.data.HasProperties;
import eve.data.MutableTreeNodeObject;
import eve.data.Named;
import eve.data.PropertyList;
import eve.sys.LocalResource;

/** A section of a tree-shaped configuration file. */
public class TreeConfigNode extends MutableTreeNodeObject implements Named, HasProperties, LocalResource {

  public String name;
  public PropertyList properties = new PropertyList();

  public TreeConfigNode() {
    this("/");
  }

  public TreeConfigNode(String name) {
    this.name = name;
  }

  public String getName() {
    return name;
  }

  public boolean isNamed(String other) {
    return name.equalsIgnoreCase(other);
  }

  public PropertyList getProperties() {
    return properties;
  }

  public Object get(int id, Object fallback) {
    return get(String.valueOf(id), fallback);
  }

  public Object get(String key, Object fallback) {
    return properties.getValue(key, fallback);
  }

  public String toString() {
    return name + ", " + properties;
  }
}
