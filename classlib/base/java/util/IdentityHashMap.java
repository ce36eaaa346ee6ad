package java.util;

import java.io.Serializable;

/** A map that compares keys with ==. */
public class IdentityHashMap<K, V> extends WrappedKeyMap<K, V> implements Map<K, V>, Serializable, Cloneable {

  private static final class Identity {

    final Object key;

    Identity(Object key) {
      this.key = key;
    }

    public int hashCode() {
      return System.identityHashCode(key);
    }

    public boolean equals(Object other) {
      return ((Identity) other).key == key;
    }
  }

  public IdentityHashMap() {}

  public IdentityHashMap(int expectedSize) {
    if (expectedSize < 0) throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
  }

  public IdentityHashMap(Map<? extends K, ? extends V> source) {
    putAll(source);
  }

  Object wrap(Object key, boolean toKeep) {
    return new Identity(key);
  }

  K unwrap(Object wrapper) {
    return (K) ((Identity) wrapper).key;
  }

  public boolean containsValue(Object value) {
    for (V candidate : wrapped.values()) {
      if (candidate == value) return true;
    }
    return false;
  }

  public Object clone() {
    try {
      IdentityHashMap<K, V> copy = (IdentityHashMap<K, V>) super.clone();
      copy.wrapped = new HashMap<>(wrapped);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }
}
