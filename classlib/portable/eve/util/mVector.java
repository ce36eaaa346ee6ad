package eve.util;

import eve.data.DataUnit;
import eve.sys.Reflection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Vector;

/** A vector with Eve's shorter methods. */
public class mVector extends Vector implements DataUnit {

  public mVector() {}

  public mVector(int capacity) {
    super(capacity);
  }

  public mVector(int capacity, int increment) {
    super(capacity, increment);
  }

  public mVector(Vector items) {
    addAll(items);
  }

  public mVector(Object[] items) {
    addAll(items);
  }

  private static Vector orNew(Vector vector) {
    return vector == null ? new Vector() : vector;
  }

  public static Vector add(Vector vector, Object item) {
    vector = orNew(vector);
    vector.addElement(item);
    return vector;
  }

  public static Vector addAll(Vector vector, Object[] items) {
    vector = orNew(vector);
    if (items != null) Collections.addAll(vector, items);
    return vector;
  }

  public static Vector newVector(Object[] items) {
    return addAll((Vector) null, items);
  }

  public static Vector push(Vector vector, Object item) {
    vector = orNew(vector);
    vector.insertElementAt(item, 0);
    return vector;
  }

  public static Object pop(Vector vector) {
    return vector == null || vector.isEmpty() ? null : vector.remove(0);
  }

  public static Iterator iterator(Vector vector) {
    return orNew(vector).iterator();
  }

  public static Object[] toArray(Vector vector) {
    return orNew(vector).toArray();
  }

  public void addAll(Vector items) {
    if (items != null) addAll(items.toArray());
  }

  public void addAll(Object[] items) {
    if (items != null) addAll(items, 0, items.length);
  }

  public void addAll(Object[] items, int start, int count) {
    for (int i = 0; i < count; i++) addElement(items[start + i]);
  }

  public void addCopiesFrom(Object[] items, int start, int count) {
    for (int i = 0; i < count; i++) addElement(Utils.getCopy(items[start + i]));
  }

  /** Applications call a set that returns nothing, which Java cannot declare here. The build drops the suffix. */
  public void set$void(int index, Object item) {
    setElementAt(item, index);
  }

  public static Vector cacheAllElements(Vector vector) {
    if (vector != null) vector.clear();
    return vector;
  }

  public void insert(int index, Object item) {
    insertElementAt(item, index);
  }

  public void del(int index) {
    removeElementAt(index);
  }

  public int getCount() {
    return size();
  }

  public Object[] toObjectArray() {
    return toArray();
  }

  public void copyInto(Object[] target, int start) {
    System.arraycopy(toArray(), 0, target, start, size());
  }

  public Object find(ObjectFinder finder) {
    for (Object item : toArray()) {
      if (finder.lookingFor(item)) return item;
    }
    return null;
  }

  private static Object[] itemsOf(Object source) {
    if (source instanceof Vector) return ((Vector) source).toArray();
    return source instanceof Object[] ? (Object[]) source : null;
  }

  public void copyFrom(Object other) {
    Object[] items = itemsOf(other);
    if (items == null) return;
    clear();
    addAll(items);
  }

  public void copyCopiesFrom(Object other) {
    Object[] items = itemsOf(other);
    if (items == null) return;
    clear();
    addCopiesFrom(items, 0, items.length);
  }

  public Object getNew() {
    Object fresh = Reflection.newInstance(getClass());
    return fresh == null ? new mVector() : fresh;
  }

  public Object getCopy() {
    mVector copy = (mVector) getNew();
    copy.copyFrom(this);
    return copy;
  }

  public mVector getFullCopy() {
    mVector copy = (mVector) getNew();
    copy.copyCopiesFrom(this);
    return copy;
  }

  public int compareTo(Object other) {
    return other instanceof Vector ? size() - ((Vector) other).size() : 1;
  }

  public String toString() {
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < size(); i++) text.append(i == 0 ? "" : ", ").append(mString.toString(elementAt(i)));
    return text.append(']').toString();
  }
}
