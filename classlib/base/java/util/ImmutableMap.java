package java.util;

/** The map that Map.of gives. Its order is unspecified, and here that of the arguments. */
final class ImmutableMap<K, V> extends UnmodifiableMap<K, V> {

  ImmutableMap(Object... pairs) {
    super(new LinkedHashMap<>());
    for (int i = 0; i < pairs.length; i += 2) {
      if (backing.put((K) Objects.requireNonNull(pairs[i]), (V) Objects.requireNonNull(pairs[i + 1])) != null) {
        throw new IllegalArgumentException("duplicate key: " + pairs[i]);
      }
    }
  }

  public V get(Object key) {
    return super.get(Objects.requireNonNull(key));
  }

  public boolean containsKey(Object key) {
    return get(key) != null;
  }
}
