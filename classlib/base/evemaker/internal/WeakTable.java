package evemaker.internal;

/** Gives objects a value each, by identity. An entry goes with its key, even if its value refers to the key. */
public final class WeakTable<K, V> {

  private final Object table = create();

  /** Null if there is none. */
  public V get(K key) {
    return (V) read(table, key);
  }

  /** Null removes the entry. */
  public void put(K key, V value) {
    write(table, key, value);
  }

  private static native Object create();

  private static native Object read(Object table, Object key);

  private static native void write(Object table, Object key, Object value);
}
