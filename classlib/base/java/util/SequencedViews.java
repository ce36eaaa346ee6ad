package java.util;

import evemaker.internal.collections.EntryView;
import evemaker.internal.collections.KeyView;
import evemaker.internal.collections.ValueView;

/** The keys, values and entries of a map, in its order. */
final class SequencedViews {

  private SequencedViews() {}

  static <E> E takeNext(Iterator<E> cursor) {
    E element = cursor.next();
    cursor.remove();
    return element;
  }

  static <K, V> Map.Entry<K, V> copyOfFirst(Map<K, V> map, boolean remove) {
    Iterator<Map.Entry<K, V>> cursor = map.entrySet().iterator();
    if (!cursor.hasNext()) return null;
    Map.Entry<K, V> copy = new AbstractMap.SimpleImmutableEntry<>(cursor.next());
    if (remove) cursor.remove();
    return copy;
  }

  static class Keys<K, V> extends KeyView<K> implements SequencedSet<K> {

    final SequencedMap<K, V> map;

    Keys(SequencedMap<K, V> map) {
      super(map);
      this.map = map;
    }

    public SequencedSet<K> reversed() {
      return new Keys<>(map.reversed());
    }
  }

  /** Keys that can be added to. */
  static final class Elements<E> extends Keys<E, Boolean> {

    Elements(SequencedMap<E, Boolean> map) {
      super(map);
    }

    public boolean add(E element) {
      return map.put(element, Boolean.TRUE) == null;
    }

    public void addFirst(E element) {
      map.putFirst(element, Boolean.TRUE);
    }

    public void addLast(E element) {
      map.putLast(element, Boolean.TRUE);
    }

    public SequencedSet<E> reversed() {
      return new Elements<>(map.reversed());
    }
  }

  static final class Values<V> extends ValueView<V> implements SequencedCollection<V> {

    private final SequencedMap<?, V> map;

    Values(SequencedMap<?, V> map) {
      super(map);
      this.map = map;
    }

    public SequencedCollection<V> reversed() {
      return new Values<>(map.reversed());
    }
  }

  static final class Entries<K, V> extends EntryView<K, V> implements SequencedSet<Map.Entry<K, V>> {

    private final SequencedMap<K, V> map;

    Entries(SequencedMap<K, V> map) {
      super(map);
      this.map = map;
    }

    public Iterator<Map.Entry<K, V>> iterator() {
      return map.entrySet().iterator();
    }

    public SequencedSet<Map.Entry<K, V>> reversed() {
      return new Entries<>(map.reversed());
    }
  }
}
