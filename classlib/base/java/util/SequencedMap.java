package java.util;

/** A map with a first and a last entry. */
public interface SequencedMap<K, V> extends Map<K, V> {
  SequencedMap<K, V> reversed();

  default Entry<K, V> firstEntry() {
    return SequencedViews.copyOfFirst(this, false);
  }

  default Entry<K, V> lastEntry() {
    return SequencedViews.copyOfFirst(reversed(), false);
  }

  default Entry<K, V> pollFirstEntry() {
    return SequencedViews.copyOfFirst(this, true);
  }

  default Entry<K, V> pollLastEntry() {
    return SequencedViews.copyOfFirst(reversed(), true);
  }

  default V putFirst(K key, V value) {
    throw new UnsupportedOperationException();
  }

  default V putLast(K key, V value) {
    throw new UnsupportedOperationException();
  }

  default SequencedSet<K> sequencedKeySet() {
    return new SequencedViews.Keys<>(this);
  }

  default SequencedCollection<V> sequencedValues() {
    return new SequencedViews.Values<>(this);
  }

  default SequencedSet<Entry<K, V>> sequencedEntrySet() {
    return new SequencedViews.Entries<>(this);
  }
}
