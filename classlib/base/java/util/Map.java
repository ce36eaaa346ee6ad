package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A table from keys to values. */
public interface Map<K, V> {
  /** A key and its value. */
  interface Entry<K, V> {
    K getKey();
    V getValue();
    V setValue(V value);
    boolean equals(Object other);
    int hashCode();

    static <K, V> Comparator<Entry<K, V>> comparingByKey(Comparator<? super K> order) {
      return (Comparator<Entry<K, V>> & Serializable) (a, b) -> order.compare(a.getKey(), b.getKey());
    }

    static <K, V> Comparator<Entry<K, V>> comparingByValue(Comparator<? super V> order) {
      return (Comparator<Entry<K, V>> & Serializable) (a, b) -> order.compare(a.getValue(), b.getValue());
    }

    static <K extends Comparable<? super K>, V> Comparator<Entry<K, V>> comparingByKey() {
      return (Comparator<Entry<K, V>> & Serializable) (a, b) -> a.getKey().compareTo(b.getKey());
    }

    static <K, V extends Comparable<? super V>> Comparator<Entry<K, V>> comparingByValue() {
      return (Comparator<Entry<K, V>> & Serializable) (a, b) -> a.getValue().compareTo(b.getValue());
    }

    static <K, V> Entry<K, V> copyOf(Entry<? extends K, ? extends V> entry) {
      return entry(entry.getKey(), entry.getValue());
    }
  }

  int size();
  boolean isEmpty();
  boolean containsKey(Object key);
  boolean containsValue(Object value);
  V get(Object key);
  V put(K key, V value);
  V remove(Object key);
  void putAll(Map<? extends K, ? extends V> other);
  void clear();
  Set<K> keySet();
  Collection<V> values();
  Set<Entry<K, V>> entrySet();
  boolean equals(Object other);
  int hashCode();

  default V getOrDefault(Object key, V fallback) {
    V value = get(key);
    return value != null || containsKey(key) ? value : fallback;
  }

  default void forEach(BiConsumer<? super K, ? super V> action) {
    for (Entry<K, V> entry : entrySet()) action.accept(entry.getKey(), entry.getValue());
  }

  default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    for (Entry<K, V> entry : entrySet()) entry.setValue(function.apply(entry.getKey(), entry.getValue()));
  }

  default V putIfAbsent(K key, V value) {
    V old = get(key);
    return old != null ? old : put(key, value);
  }

  default boolean remove(Object key, Object value) {
    if (!Objects.equals(get(key), value) || !containsKey(key)) return false;
    remove(key);
    return true;
  }

  default boolean replace(K key, V expected, V value) {
    if (!Objects.equals(get(key), expected) || !containsKey(key)) return false;
    put(key, value);
    return true;
  }

  default V replace(K key, V value) {
    return containsKey(key) ? put(key, value) : null;
  }

  default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    V value = get(key);
    if (value != null) return value;
    value = function.apply(key);
    if (value != null) put(key, value);
    return value;
  }

  default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return get(key) == null ? null : compute(key, function);
  }

  default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    V value = function.apply(key, get(key));
    if (value == null) {
      remove(key);
    } else {
      put(key, value);
    }
    return value;
  }

  default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    Objects.requireNonNull(value);
    V old = get(key);
    V merged = old == null ? value : function.apply(old, value);
    if (merged == null) {
      remove(key);
    } else {
      put(key, merged);
    }
    return merged;
  }

  static <K, V> Entry<K, V> entry(K key, V value) {
    return new AbstractMap.SimpleImmutableEntry<>(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  @SafeVarargs
  static <K, V> Map<K, V> ofEntries(Entry<? extends K, ? extends V>... entries) {
    Object[] pairs = new Object[entries.length * 2];
    for (int i = 0; i < entries.length; i++) {
      pairs[2 * i] = entries[i].getKey();
      pairs[2 * i + 1] = entries[i].getValue();
    }
    return new ImmutableMap<>(pairs);
  }

  static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> source) {
    return source instanceof ImmutableMap ? (Map<K, V>) source : ofEntries(source.entrySet().toArray(new Entry[0]));
  }

  static <K, V> Map<K, V> of() {
    return new ImmutableMap<>();
  }

  static <K, V> Map<K, V> of(K k1, V v1) {
    return new ImmutableMap<>(k1, v1);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2) {
    return new ImmutableMap<>(k1, v1, k2, v2);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3, k4, v4);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7);
  }

  static <K, V> Map<K, V> of(
    K k1,
    V v1,
    K k2,
    V v2,
    K k3,
    V v3,
    K k4,
    V v4,
    K k5,
    V v5,
    K k6,
    V v6,
    K k7,
    V v7,
    K k8,
    V v8
  ) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8);
  }

  static <K, V> Map<K, V> of(
    K k1,
    V v1,
    K k2,
    V v2,
    K k3,
    V v3,
    K k4,
    V v4,
    K k5,
    V v5,
    K k6,
    V v6,
    K k7,
    V v7,
    K k8,
    V v8,
    K k9,
    V v9
  ) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9);
  }

  static <K, V> Map<K, V> of(
    K k1,
    V v1,
    K k2,
    V v2,
    K k3,
    V v3,
    K k4,
    V v4,
    K k5,
    V v5,
    K k6,
    V v6,
    K k7,
    V v7,
    K k8,
    V v8,
    K k9,
    V v9,
    K k10,
    V v10
  ) {
    return new ImmutableMap<>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9, k10, v10);
  }
}
