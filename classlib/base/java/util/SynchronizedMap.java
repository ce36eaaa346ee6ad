package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A view of a map that holds a lock during each operation. */
class SynchronizedMap<K, V> implements Map<K, V>, Serializable {

  final Map<K, V> backing;
  final Object lock;

  SynchronizedMap(Map<K, V> backing, Object sharedLock) {
    lock = sharedLock == null ? this : sharedLock;
    this.backing = Objects.requireNonNull(backing);
  }

  public boolean equals(Object other) {
    synchronized (lock) {
      return other == this || backing.equals(other);
    }
  }

  public int hashCode() {
    synchronized (lock) {
      return backing.hashCode();
    }
  }

  public int size() {
    synchronized (lock) {
      return backing.size();
    }
  }

  public boolean isEmpty() {
    synchronized (lock) {
      return backing.isEmpty();
    }
  }

  public boolean containsKey(Object key) {
    synchronized (lock) {
      return backing.containsKey(key);
    }
  }

  public boolean containsValue(Object value) {
    synchronized (lock) {
      return backing.containsValue(value);
    }
  }

  public V get(Object key) {
    synchronized (lock) {
      return backing.get(key);
    }
  }

  public String toString() {
    synchronized (lock) {
      return backing.toString();
    }
  }

  public void forEach(BiConsumer<? super K, ? super V> action) {
    synchronized (lock) {
      backing.forEach(action);
    }
  }

  public V put(K key, V value) {
    synchronized (lock) {
      return backing.put(key, value);
    }
  }

  public V remove(Object key) {
    synchronized (lock) {
      return backing.remove(key);
    }
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    synchronized (lock) {
      backing.putAll(other);
    }
  }

  public void clear() {
    synchronized (lock) {
      backing.clear();
    }
  }

  public V putIfAbsent(K key, V value) {
    synchronized (lock) {
      return backing.putIfAbsent(key, value);
    }
  }

  public boolean remove(Object key, Object value) {
    synchronized (lock) {
      return backing.remove(key, value);
    }
  }

  public V replace(K key, V value) {
    synchronized (lock) {
      return backing.replace(key, value);
    }
  }

  public boolean replace(K key, V expected, V value) {
    synchronized (lock) {
      return backing.replace(key, expected, value);
    }
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    synchronized (lock) {
      backing.replaceAll(function);
    }
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    synchronized (lock) {
      return backing.computeIfAbsent(key, function);
    }
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    synchronized (lock) {
      return backing.computeIfPresent(key, function);
    }
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    synchronized (lock) {
      return backing.compute(key, function);
    }
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    synchronized (lock) {
      return backing.merge(key, value, function);
    }
  }

  public Set<K> keySet() {
    synchronized (lock) {
      return new SynchronizedSet<>(backing.keySet(), lock);
    }
  }

  public Collection<V> values() {
    synchronized (lock) {
      return new SynchronizedCollection<>(backing.values(), lock);
    }
  }

  public Set<Entry<K, V>> entrySet() {
    synchronized (lock) {
      return new SynchronizedSet<>(backing.entrySet(), lock);
    }
  }
}
