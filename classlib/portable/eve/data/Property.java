package eve.data;

import eve.util.Encodable;
import eve.util.mString;

/** A named value. */
public class Property implements Comparable, Encodable {

  public String name;
  public Object value;

  public Property() {}

  public Property(String name, Object value) {
    set(name, value);
  }

  public static Object getValue(HasProperties owner, String name, Object fallback) {
    return PropertyList.getValue(owner, name, fallback);
  }

  public void set(String name, Object value) {
    this.name = name;
    this.value = value;
  }

  public Property zero() {
    set(null, null);
    return this;
  }

  public int compareTo(Object other) {
    return mString.compare(name, other instanceof Property ? ((Property) other).name : mString.toString(other), true);
  }

  public String toString() {
    return name + "=" + value;
  }
}
