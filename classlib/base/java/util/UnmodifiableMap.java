package java.util;

import evemaker.internal.collections.EntryView;
import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A view of a map that refuses every change. */
class UnmodifiableMap<K, V> implements Map<K, V>, Serializable {

  final Map<K, V> backing;

  UnmodifiableMap(Map<K, V> backing) {
    this.backing = Objects.requireNonNull(backing);
  }

  public boolean equals(Object other) {
    return other == this || backing.equals(other);
  }

  public int hashCode() {
    return backing.hashCode();
  }

  public int size() {
    return backing.size();
  }

  public boolean isEmpty() {
    return backing.isEmpty();
  }

  public boolean containsKey(Object key) {
    return backing.containsKey(key);
  }

  public boolean containsValue(Object value) {
    return backing.containsValue(value);
  }

  public V get(Object key) {
    return backing.get(key);
  }

  public String toString() {
    return backing.toString();
  }

  public void forEach(BiConsumer<? super K, ? super V> action) {
    backing.forEach(action);
  }

  public V put(K key, V value) {
    throw new UnsupportedOperationException();
  }

  public V remove(Object key) {
    throw new UnsupportedOperationException();
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    throw new UnsupportedOperationException();
  }

  public void clear() {
    throw new UnsupportedOperationException();
  }

  public V putIfAbsent(K key, V value) {
    throw new UnsupportedOperationException();
  }

  public boolean remove(Object key, Object value) {
    throw new UnsupportedOperationException();
  }

  public V replace(K key, V value) {
    throw new UnsupportedOperationException();
  }

  public boolean replace(K key, V expected, V value) {
    throw new UnsupportedOperationException();
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  public Set<K> keySet() {
    return new UnmodifiableSet<>(backing.keySet());
  }

  public Collection<V> values() {
    return new UnmodifiableCollection<>(backing.values());
  }

  public Set<Entry<K, V>> entrySet() {
    // Asked for here and only once, since java.security.Provider counts the calls.
    Set<Entry<K, V>> entries = backing.entrySet();
    return new UnmodifiableSet<>(
      new EntryView<K, V>(backing) {
        public Iterator<Entry<K, V>> iterator() {
          return new ReadOnlyIterator<Entry<K, V>>(entries.iterator()) {
            public Entry<K, V> next() {
              return new AbstractMap.SimpleImmutableEntry<>(super.next());
            }
          };
        }
      }
    );
  }
}
