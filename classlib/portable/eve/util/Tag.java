package eve.util;

/** A value with a numeric key. */
public class Tag implements Encodable {

  public int tag;
  public Object value;

  public Tag() {}

  public Tag(int tag, Object value) {
    this.tag = tag;
    this.value = value;
  }

  public String toString() {
    return tag + ":" + value;
  }
}
