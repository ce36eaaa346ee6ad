package eve.util;

import java.util.ArrayList;

/** Values by numeric key, in the order they were first set. */
public class TagList {

  public static final int EmptyTag = -1;

  public int expandSize = 5;
  private final ArrayList<Tag> tags = new ArrayList<>();

  protected int getTagIndex(int tag) {
    for (int i = 0; i < tags.size(); i++) {
      if (tags.get(i).tag == tag) return i;
    }
    return -1;
  }

  public boolean hasTag(int tag) {
    return getTagIndex(tag) >= 0;
  }

  public int size() {
    return tags.size();
  }

  public void set(int tag, Object value) {
    int index = getTagIndex(tag);
    if (tags.isEmpty()) ensureCapacity(expandSize);
    if (index < 0) tags.add(new Tag(tag, value));
    else tags.get(index).value = value;
  }

  public void set(TagList other) {
    if (other == null) return;
    for (Tag each : other.tags) set(each.tag, each.value);
  }

  public void defaultTo(int tag, Object value) {
    if (!hasTag(tag)) set(tag, value);
  }

  public Object getValue(int tag, Object fallback) {
    int index = getTagIndex(tag);
    return index < 0 ? fallback : tags.get(index).value;
  }

  public Tag get(int tag, Tag destination) {
    return getAtIndex(getTagIndex(tag), destination);
  }

  public Tag getAtIndex(int index, Tag destination) {
    if (index < 0 || index >= size()) return null;
    if (destination == null) destination = new Tag();
    destination.tag = tags.get(index).tag;
    destination.value = tags.get(index).value;
    return destination;
  }

  public int[] getTags() {
    int[] keys = new int[size()];
    for (int i = 0; i < keys.length; i++) keys[i] = tags.get(i).tag;
    return keys;
  }

  public Object[] getValues() {
    Object[] values = new Object[size()];
    for (int i = 0; i < values.length; i++) values[i] = tags.get(i).value;
    return values;
  }

  public void clear(int tag) {
    if (hasTag(tag)) tags.remove(getTagIndex(tag));
  }

  public void clear() {
    tags.clear();
  }

  public void zero() {
    clear();
  }

  public void ensureCapacity(int capacity) {
    tags.ensureCapacity(capacity);
  }
}
