package java.beans;

import java.util.HashMap;
import java.util.Map;

/** A named part of a class, with attributes. */
public class FeatureDescriptor {

  private final Map<String, Object> attributes = new HashMap<>();
  private String name;

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getDisplayName() {
    return name;
  }

  public Object getValue(String attribute) {
    return attributes.get(attribute);
  }

  public void setValue(String attribute, Object value) {
    attributes.put(attribute, value);
  }
}
