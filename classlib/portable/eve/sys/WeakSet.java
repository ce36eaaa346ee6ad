package eve.sys;

import eve.util.ObjectFinder;
import eve.util.mVector;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Vector;

/** A set of objects, by identity, that does not keep them alive. */
public class WeakSet {

  private final List<WeakReference<Object>> references = new ArrayList<>();
  private final boolean keepsAlive;

  public WeakSet() {
    this(false);
  }

  public WeakSet(boolean keepsAlive) {
    this.keepsAlive = keepsAlive;
  }

  private static final class Kept extends WeakReference<Object> {

    final Object item;

    Kept(Object item) {
      super(item);
      this.item = item;
    }
  }

  public synchronized Object[] getRefs() {
    List<Object> alive = new ArrayList<>();
    references.removeIf(reference -> reference.get() == null);
    for (WeakReference<Object> reference : references) alive.add(reference.get());
    alive.removeIf(Objects::isNull);
    return alive.toArray();
  }

  public int getRefs(Vector destination) {
    Object[] alive = getRefs();
    mVector.addAll(destination, alive);
    return alive.length;
  }

  public synchronized void add(Object item) {
    if (item != null && !contains(item)) references.add(keepsAlive ? new Kept(item) : new WeakReference<>(item));
  }

  public synchronized void remove(Object item) {
    references.removeIf(reference -> reference.get() == item);
  }

  public synchronized void clear() {
    references.clear();
  }

  public Object find(ObjectFinder finder) {
    return new mVector(getRefs()).find(finder);
  }

  public boolean contains(Object item) {
    return find(each -> each == item) != null;
  }

  public int count() {
    return getRefs().length;
  }

  public boolean isEmpty() {
    return count() == 0;
  }

  public Iterator entries() {
    return Arrays.asList(getRefs()).iterator();
  }

  public Object get() {
    return find(each -> true);
  }

  public Object set(Object item) {
    clear();
    add(item);
    return item;
  }

  public Object takeRef() {
    Object item = get();
    remove(item);
    return item;
  }
}
