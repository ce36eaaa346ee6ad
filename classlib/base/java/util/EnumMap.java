package java.util;

import evemaker.internal.collections.EntryView;
import java.io.Serializable;

/** A map whose keys are the constants of one enum, in an array by ordinal. */
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable {

  private final Class<K> type;
  private final Object[] entries;
  private int size;

  public EnumMap(Class<K> type) {
    this.type = type;
    entries = new Object[type.getEnumConstants().length];
  }

  public EnumMap(EnumMap<K, ? extends V> source) {
    this((Map<K, ? extends V>) source);
  }

  public EnumMap(Map<K, ? extends V> source) {
    this(typeOf(source));
    putAll(source);
  }

  private static <K extends Enum<K>> Class<K> typeOf(Map<K, ?> source) {
    if (source instanceof EnumMap) return ((EnumMap<K, ?>) source).type;
    if (source.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
    return source.keySet().iterator().next().getDeclaringClass();
  }

  Class<K> type() {
    return type;
  }

  private Entry<K, V> find(Object key) {
    return type.isInstance(key) ? (Entry<K, V>) entries[((Enum<?>) key).ordinal()] : null;
  }

  public boolean containsKey(Object key) {
    return find(key) != null;
  }

  public V get(Object key) {
    Entry<K, V> entry = find(key);
    return entry == null ? null : entry.getValue();
  }

  public V put(K key, V value) {
    if (!type.isInstance(key)) throw new ClassCastException(key.getClass() + " != " + type);
    Entry<K, V> entry = find(key);
    if (entry != null) return entry.setValue(value);
    entries[key.ordinal()] = new SimpleEntry<>(key, value);
    size++;
    return null;
  }

  public V remove(Object key) {
    Entry<K, V> entry = find(key);
    if (entry == null) return null;
    entries[entry.getKey().ordinal()] = null;
    size--;
    return entry.getValue();
  }

  public int size() {
    return size;
  }

  public void clear() {
    Arrays.fill(entries, null);
    size = 0;
  }

  public EnumMap<K, V> clone() {
    return new EnumMap<>(this);
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Entry<K, V>> iterator() {
        return new Walker();
      }
    };
  }

  private final class Walker implements Iterator<Entry<K, V>> {

    private int position;
    private Entry<K, V> last;

    public boolean hasNext() {
      while (position < entries.length && entries[position] == null) position++;
      return position < entries.length;
    }

    public Entry<K, V> next() {
      if (!hasNext()) throw new NoSuchElementException();
      last = (Entry<K, V>) entries[position++];
      return last;
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      EnumMap.this.remove(last.getKey());
      last = null;
    }
  }
}
