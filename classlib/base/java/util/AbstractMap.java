package java.util;

import evemaker.internal.collections.AbstractEntry;
import evemaker.internal.collections.KeyView;
import evemaker.internal.collections.ValueView;
import java.io.Serializable;

/** A map built from its set of entries. */
public abstract class AbstractMap<K, V> implements Map<K, V> {

  protected AbstractMap() {}

  public abstract Set<Entry<K, V>> entrySet();

  public int size() {
    return entrySet().size();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean containsValue(Object value) {
    for (Entry<K, V> entry : entrySet()) {
      if (Objects.equals(value, entry.getValue())) return true;
    }
    return false;
  }

  private Entry<K, V> scan(Iterator<Entry<K, V>> entries, Object key) {
    while (entries.hasNext()) {
      Entry<K, V> entry = entries.next();
      if (Objects.equals(key, entry.getKey())) return entry;
    }
    return null;
  }

  public boolean containsKey(Object key) {
    return scan(entrySet().iterator(), key) != null;
  }

  public V get(Object key) {
    Entry<K, V> entry = scan(entrySet().iterator(), key);
    return entry == null ? null : entry.getValue();
  }

  public V remove(Object key) {
    Iterator<Entry<K, V>> entries = entrySet().iterator();
    Entry<K, V> entry = scan(entries, key);
    if (entry == null) return null;
    V old = entry.getValue();
    entries.remove();
    return old;
  }

  public V put(K key, V value) {
    throw new UnsupportedOperationException();
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    for (Entry<? extends K, ? extends V> entry : other.entrySet()) put(entry.getKey(), entry.getValue());
  }

  public void clear() {
    entrySet().clear();
  }

  public Set<K> keySet() {
    return new KeyView<>(this);
  }

  public Collection<V> values() {
    return new ValueView<>(this);
  }

  protected Object clone() throws CloneNotSupportedException {
    return super.clone();
  }

  public boolean equals(Object other) {
    return sameEntries(this, other);
  }

  public int hashCode() {
    int sum = 0;
    for (Entry<K, V> entry : entrySet()) sum += entry.hashCode();
    return sum;
  }

  public String toString() {
    return describe(this);
  }

  static boolean sameEntries(Map<?, ?> map, Object other) {
    if (other == map) return true;
    if (!(other instanceof Map) || ((Map<?, ?>) other).size() != map.size()) return false;
    Map<?, ?> theirs = (Map<?, ?>) other;
    try {
      for (Entry<?, ?> entry : map.entrySet()) {
        Object value = theirs.get(entry.getKey());
        if (!Objects.equals(entry.getValue(), value)) return false;
        if (value == null && !theirs.containsKey(entry.getKey())) return false;
      }
      return true;
    } catch (ClassCastException | NullPointerException e) {
      return false;
    }
  }

  static String describe(Map<?, ?> map) {
    StringBuilder text = new StringBuilder("{");
    String separator = "";
    for (Entry<?, ?> entry : map.entrySet()) {
      text.append(separator).append(entry.getKey() == map ? "(this Map)" : entry.getKey());
      text.append('=').append(entry.getValue() == map ? "(this Map)" : entry.getValue());
      separator = ", ";
    }
    return text.append('}').toString();
  }

  /** An entry whose value can be replaced. */
  public static class SimpleEntry<K, V> extends AbstractEntry<K, V> implements Entry<K, V>, Serializable {

    private final K key;
    private V value;

    public SimpleEntry(K key, V value) {
      this.key = key;
      this.value = value;
    }

    public SimpleEntry(Entry<? extends K, ? extends V> entry) {
      this(entry.getKey(), entry.getValue());
    }

    public K getKey() {
      return key;
    }

    public V getValue() {
      return value;
    }

    public V setValue(V value) {
      V old = this.value;
      this.value = value;
      return old;
    }
  }

  /** An entry that cannot be changed. */
  public static class SimpleImmutableEntry<K, V> extends AbstractEntry<K, V> implements Entry<K, V>, Serializable {

    private final K key;
    private final V value;

    public SimpleImmutableEntry(K key, V value) {
      this.key = key;
      this.value = value;
    }

    public SimpleImmutableEntry(Entry<? extends K, ? extends V> entry) {
      this(entry.getKey(), entry.getValue());
    }

    public K getKey() {
      return key;
    }

    public V getValue() {
      return value;
    }

    public V setValue(V value) {
      throw new UnsupportedOperationException();
    }
  }
}
